/* A plain version has only numbers. A tool's range may differ from a set in
 * other versions, but never in those. */
#ifndef VERSIONS_PLAIN_H
#define VERSIONS_PLAIN_H

#include "draft.h"

/* A bound's text up to the end of its leading numbers, or 0 if it has none. */
PRIVATE span plain_part(const struct bound *bound);

/* Does a plain version lie between two bounds, which may be in either order? */
PRIVATE bool plain_between(struct draft *draft, struct bound a, struct bound b);

#endif
