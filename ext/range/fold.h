/* One operation over many ranges, in O(n log n) in all.
 *
 * To combine each range with the result so far would take quadratic time, since
 * that result may grow. So, as in a merge sort, two partial results are
 * combined only when they stand for equally many ranges. All zeros is an empty
 * fold. */
#ifndef VERSIONS_FOLD_H
#define VERSIONS_FOLD_H

#include "algebra.h"

struct fold {
  range_operation *operation; /* which must be associative */
  struct buffer partials;     /* the oldest first */
};

static inline bool fold_empty(const struct fold *fold) {
  return fold->partials.size == 0;
}

/* Take over a merged range that owns its text, and leave it all zeros. Returns
 * false if memory ran out. */
PRIVATE bool fold_add(struct fold *fold, struct range *range);

/* The result for a fold that is not empty, or NULL if memory ran out. It
 * belongs to the fold, which may then take more. */
PRIVATE struct range *fold_result(struct fold *fold);

PRIVATE void fold_free(struct fold *fold);

#endif
