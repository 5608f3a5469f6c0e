/* Ranges as sets. These work on the intervals alone, of ranges that are merged
 * and of one scheme. */
#ifndef VERSIONS_ALGEBRA_H
#define VERSIONS_ALGEBRA_H

#include "range.h"

/* Makes `out` a merged range that borrows the text of a and b. Returns false if
 * memory ran out. */
typedef bool range_operation(struct range *out, const struct range *a,
                             const struct range *b);

PRIVATE range_operation range_intersect;
PRIVATE range_operation range_unite;

/* Copy the text that a result borrows. Returns false if memory ran out. */
PRIVATE bool range_detach(struct range *range);

PRIVATE bool range_overlaps(const struct range *a, const struct range *b);

/* Does all of b lie in a? */
PRIVATE bool range_covers(const struct range *a, const struct range *b);

/* Fill a buffer with a range that is not empty, as intervals that parse again.
 * Fails if the scheme has no way to write them. */
PRIVATE bool range_write(struct buffer *out, const struct range *range,
                         struct problem *problem);

#endif
