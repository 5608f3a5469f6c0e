/* The one comparison behind every collation, function and range. */
#ifndef VERSIONS_COMPARE_H
#define VERSIONS_COMPARE_H

#include "fast_paths.h"

/* Order the tokens that are left in two streams: -1, 0 or 1. */
PRIVATE int compare_streams(struct stream *a, struct stream *b);

/* Order the rests of two versions whose starts are equal, by streams that begin
 * in a state of the scheme's. */
PRIVATE int compare_rests(const struct scheme *scheme, span a, span b,
                          int state);

/* Order two trimmed, valid texts. */
PRIVATE int compare_tokens(const struct scheme *scheme, span a, span b);

/* The same for texts that are each closed by a token of the rank given, which
 * may make a floor or a ceiling of it. */
PRIVATE int compare_edges(const struct scheme *scheme, span a, char a_end,
                          span b, char b_end);

/* Order two ASCII versions by their tokens, starting at the last punctuation
 * before their first difference: 1.2-rc1 and 1.2-beta as -rc1 and -beta. That
 * is sound in a scheme where such a tail has the same tokens on its own. */
PRIVATE int compare_from_difference(const struct scheme *scheme, span a, span b,
                                    struct first_difference difference);

/* Order any two byte strings by their tokens alone. This defines the order. */
PRIVATE int compare_plainly(const struct scheme *scheme, span a, span b);

/* Order any two byte strings, with the sign of the result. A total order, in
 * linear time, that cannot fail and is safe on any thread. */
static inline int compare_versions(const struct scheme *scheme, span a,
                                   span b) {
  if (scheme->fast.compare) return scheme->fast.compare(scheme, a, b);
  return compare_plainly(scheme, a, b);
}

/* The same for two trimmed, ORDERED versions. */
static inline int compare_ordered(const struct scheme *scheme, span a, span b) {
  ASSERT(both_ordered(scheme, a, b));
  if (!scheme->fast.compare_ordered) return compare_versions(scheme, a, b);
  int order = scheme_prefix8_compare(scheme, a, b);
  return order ? order : scheme->fast.compare_ordered(scheme, a, b);
}

#endif
