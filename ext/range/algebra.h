/* The algebra of sets, which is closed and exact. It works on each of the two
 * lists on its own, and knows nothing of filters or options. Every function
 * that can fail returns false if memory ran out, unless it takes a problem. */
#ifndef VERSIONS_ALGEBRA_H
#define VERSIONS_ALGEBRA_H

#include "range.h"

/* Make a parsed range the set of the versions that it admits. That fails if
 * their spelling matters, unless the options say to widen it. */
PRIVATE bool range_make_set(struct range *range, struct problem *problem);

/* Merge the lists of a range, and give it one for each kind of version. */
PRIVATE bool range_split(struct range *range);

/* Merge the lists of two ranges of one scheme, and split both if one is. */
PRIVATE bool range_prepare(struct range *a, struct range *b);

/* Give a range one merged list, which holds all that either list did. */
PRIVATE bool range_widen(struct range *range);

/* Prepares a and b, and makes `out` a merged range that borrows their text. */
typedef bool range_operation(struct range *out, struct range *a,
                             struct range *b);

/* What is in both, in either, and in a but not in b. */
PRIVATE range_operation range_intersect, range_unite, range_subtract;

/* Make `out` every version that is not in a range, and borrow that one's text.
 */
PRIVATE bool range_invert(struct range *out, struct range *range);

/* Copy the text that a result borrows. */
PRIVATE bool range_detach(struct range *range);

/* Do two prepared ranges share an interval? Does all of b lie in a? */
typedef bool range_relation(const struct range *a, const struct range *b);

PRIVATE range_relation range_overlaps, range_covers;

/* Do two prepared ranges have the same intervals? */
static inline bool range_same(const struct range *a, const struct range *b) {
  return range_covers(a, b) && range_covers(b, a);
}

#endif
