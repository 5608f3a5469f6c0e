/* The collations. These return a result code. */
#ifndef VERSIONS_COLLATION_H
#define VERSIONS_COLLATION_H

#include "registry.h"

/* Create those of the built-in schemes. A reserved name becomes ours, and any
 * other only if it is free. */
PRIVATE int collations_install(struct registry *registry);

/* Create an entry's collation, from within a statement. SQLITE_BUSY means that
 * another has the name. */
PRIVATE int collation_offer(struct entry *entry);

#endif
