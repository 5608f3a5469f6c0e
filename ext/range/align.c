#include "align.h"

#include "algebra.h"
#include "notation.h"

bool bound_align(struct range *range, struct bound *bound,
                 enum version_kind kind) {
  const struct notation *notation = range->scheme->notation;
  if (!notation->first_after || bound->edge == EDGE_TOP) return true;
  char storage[64];
  struct buffer first = BUFFER_ON(storage);
  notation->first_after(&first, bound, kind == PRERELEASES);
  bool ok = range_derive_bound(range, &first, EDGE_BEFORE, bound);
  buffer_free(&first);
  return ok;
}

static bool align_list(struct range *range, struct intervals *list,
                       enum version_kind kind) {
  struct interval *all = intervals_edit(list);
  size_t kept = 0;
  for (size_t i = 0; i < intervals_count(list); i++) {
    if (!bound_align(range, &all[i].lower, kind) ||
        !bound_align(range, &all[i].upper, kind)) {
      return false;
    }
    if (!interval_empty(&all[i])) all[kept++] = all[i];
  }
  intervals_truncate(list, kept);
  list->order = INTERVALS_SORTED; /* neighbours may now touch */
  intervals_merge(list);
  return true;
}

bool range_align(struct range *range) {
  if (range->aligned || !range->scheme->notation->first_after) return true;
  range->aligned = range_split(range) &&
                   align_list(range, &range->intervals, RELEASES) &&
                   align_list(range, &range->prereleases, PRERELEASES);
  return range->aligned;
}

bool interval_may_hold(const struct interval *interval, enum version_kind kind,
                       struct buffer *scratch) {
  const struct scheme *scheme = interval->lower.scheme;
  if (interval_empty(interval)) return false;
  if (!scheme->notation->first_after) return true;
  scratch->size = 0;
  scheme->notation->first_after(scratch, &interval->lower, kind == PRERELEASES);
  if (scratch->failed) return true;
  struct bound first = bound_at(scheme, buffer_span(scratch), EDGE_BEFORE);
  return bound_compare(&first, &interval->upper) < 0;
}
