/* The older algebra, version_range_intersect() and the rest, as a layer over
 * that of sets. It answers in a scheme's own notation, so it first drops from a
 * range what that notation could not write. Its answers are frozen. */
#ifndef VERSIONS_LOSSY_H
#define VERSIONS_LOSSY_H

#include "algebra.h"

/* Widen a parsed range to its intervals, unless the notation can write it with
 * two lists. A set is only merged. Returns false if memory ran out. */
PRIVATE bool lossy_take(struct range *range);

/* The operations on two ranges that were taken so. */
PRIVATE range_operation lossy_intersect, lossy_unite;

/* Prepare two parsed ranges for a relation. Nothing is widened if one of them
 * is a set. Returns false if memory ran out. */
PRIVATE bool lossy_prepare_relation(struct range *a, struct range *b);

/* Fill a buffer with a result that is not empty, as text that parses again.
 * Fails if the notation has no way to write it. */
PRIVATE bool lossy_write(struct buffer *out, struct range *range,
                         struct problem *problem);

#endif
