/* The JSON that defines a scheme. */
#ifndef VERSIONS_DEFINITION_H
#define VERSIONS_DEFINITION_H

#include "../../base/json.h"
#include "custom.h"

#define MAX_DEFINITION_SIZE 16384
#define MAX_GROUP_DEPTH 8

/* Give a started scheme the rules in an object, and finish it. */
PRIVATE bool definition_read(const struct json *object, struct custom *custom,
                             struct problem *problem);

#endif
