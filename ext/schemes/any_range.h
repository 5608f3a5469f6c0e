/* Reading a range in any notation: a scheme's own, vers, or that of sets. */
#ifndef VERSIONS_ANY_RANGE_H
#define VERSIONS_ANY_RANGE_H

#include "../range/range.h"

/* The schemes that a set may name, which only the host knows. */
struct scheme_finder {
  const struct scheme *(*find)(struct scheme_finder *self, span name);
};

/* The scheme that a range names if it is a set, or if it is a vers. Otherwise
 * these give NULL. */
PRIVATE const struct scheme *scheme_of_set(struct scheme_finder *schemes,
                                           span text);
PRIVATE const struct scheme *scheme_of_vers(span text);

/* range_parse(), which also takes a set or a vers that suits the scheme. */
PRIVATE bool any_range_parse(struct scheme_finder *schemes, struct range *range,
                             const struct scheme *scheme,
                             struct options options, span text,
                             struct problem *problem);

#endif
