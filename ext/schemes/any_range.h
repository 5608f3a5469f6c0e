/* Reading a range in any notation: a scheme's own, or vers. */
#ifndef VERSIONS_ANY_RANGE_H
#define VERSIONS_ANY_RANGE_H

#include "../range/range.h"

/* The scheme that a range names, if it is a vers of a known type, or NULL. */
PRIVATE const struct scheme *any_range_scheme(span text);

/* range_parse(), which also takes a vers whose type suits the scheme. */
PRIVATE bool any_range_parse(struct range *range, const struct scheme *scheme,
                             struct options options, span text,
                             struct problem *problem);

#endif
