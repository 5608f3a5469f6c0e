/* Ranges as sets. These work on the lists of two ranges of one scheme, once
 * they have been prepared, and know nothing of filters or options. */
#ifndef VERSIONS_ALGEBRA_H
#define VERSIONS_ALGEBRA_H

#include "range.h"

/* Merge the intervals of two ranges. If either has a pre-release rule, give
 * that rule to both, and align them. The two may be the same range. Returns
 * false if memory ran out. */
PRIVATE bool range_prepare(struct range *a, struct range *b);

/* Makes `out` a prepared range that borrows the text of a and b. Returns false
 * if memory ran out. */
typedef bool range_operation(struct range *out, const struct range *a,
                             const struct range *b);

PRIVATE range_operation range_intersect;
PRIVATE range_operation range_unite;

/* Copy the text that a result borrows. Returns false if memory ran out. */
PRIVATE bool range_detach(struct range *range);

static inline bool range_empty(const struct range *range) {
  return intervals_empty(&range->intervals) &&
         intervals_empty(&range->prereleases);
}

PRIVATE bool range_overlaps(const struct range *a, const struct range *b);

/* Does all of b lie in a? */
PRIVATE bool range_covers(const struct range *a, const struct range *b);

/* Fill a buffer with a range that is not empty, as text that parses again.
 * Fails if the scheme has no way to write it. */
PRIVATE bool range_write(struct buffer *out, const struct range *range,
                         struct problem *problem);

#endif
