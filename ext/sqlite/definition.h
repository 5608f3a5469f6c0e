/* The JSON that defines a scheme. */
#ifndef VERSIONS_DEFINITION_H
#define VERSIONS_DEFINITION_H

#include "api.h"

#include "../schemes/maven/custom.h"

#define MAX_DEFINITION_SIZE 16384
#define MAX_GROUP_DEPTH 8

/* Give a started scheme the rules in the JSON, and finish it. The text is
 * trimmed and has a NUL after it. */
PRIVATE bool definition_read(sqlite3 *db, span text, struct custom *custom,
                             struct problem *problem);

#endif
