#include "admitted.h"

#include <stdlib.h>

struct sorted_version {
  struct bound point; /* just before it */
  span spelling;
  struct leaders so_far; /* of this version and all that are before it */
};

static int compare_sorted_versions(const void *left, const void *right) {
  const struct sorted_version *a = left;
  const struct sorted_version *b = right;
  int order = bound_compare(&a->point, &b->point);
  return order ? order : text_compare_bytes(a->spelling, b->spelling);
}

bool admitted_sort(struct buffer *sorted, const struct scheme *scheme,
                   const struct json *versions) {
  buffer_clear(sorted);
  FOR_EACH_MEMBER(member, versions) {
    if (!json_is_ordered(member, scheme)) continue;
    struct sorted_version version = {
        .point = bound_at(scheme, text_trim(member->text), EDGE_BEFORE),
        .spelling = member->text};
    buffer_add(sorted, &version, sizeof version);
  }
  if (sorted->failed) return false;

  struct sorted_version *list = sorted->data;
  size_t count = BUFFER_COUNT(sorted, struct sorted_version);
  if (count > 1) qsort(list, count, sizeof *list, compare_sorted_versions);
  struct leaders so_far = {0};
  for (size_t i = 0; i < count; i++) {
    if (!leaders_add(&so_far, scheme, list[i].spelling)) return false;
    list[i].so_far = so_far;
  }
  return true;
}

static size_t count_versions_before(const struct buffer *sorted,
                                    const struct bound *bound) {
  const struct sorted_version *list = sorted->data;
  size_t low = 0;
  size_t high = BUFFER_COUNT(sorted, struct sorted_version);
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (bound_compare(&list[middle].point, bound) < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

static span stable_or_highest(const struct leaders *leaders) {
  return span_empty(leaders->stable) ? leaders->highest : leaders->stable;
}

bool admitted_newest(const struct buffer *sorted, const struct range *range,
                     span *chosen) {
  *chosen = span_none();
  if (range_empty(range)) return true;
  const struct sorted_version *list = sorted->data;
  struct interval extent = range_extent(range);
  size_t end = count_versions_before(sorted, &extent.upper);
  if (end == 0) return true;

  /* Nothing in the range can beat the best of all the versions before its end.
   * Only if the range refuses that one must we try those within it. */
  *chosen = stable_or_highest(&list[end - 1].so_far);
  if (range_contains(range, text_trim(*chosen))) return true;
  struct leaders within = {0};
  for (size_t i = count_versions_before(sorted, &extent.lower); i < end; i++) {
    if (range_contains(range, list[i].point.text) &&
        !leaders_add(&within, range->scheme, list[i].spelling)) {
      return false;
    }
  }
  *chosen = stable_or_highest(&within);
  return true;
}
