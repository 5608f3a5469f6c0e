/* Lists of intervals, each in a buffer. In a sorted list both the lower and the
 * upper bounds rise. In a merged one, no two intervals overlap or touch. */
#ifndef VERSIONS_INTERVALS_H
#define VERSIONS_INTERVALS_H

#include "bound.h"

static inline size_t intervals_count(const struct buffer *list) {
  return list->size / sizeof(struct interval);
}

static inline const struct interval *intervals_at(const struct buffer *list,
                                                  size_t i) {
  return (const struct interval *)list->data + i;
}

static inline void intervals_add(struct buffer *list,
                                 const struct interval *interval) {
  buffer_add(list, interval, sizeof *interval);
}

/* Sort a list, and drop each interval that lies inside another. */
PRIVATE void intervals_sort(struct buffer *list);

/* Merge a sorted list. */
PRIVATE void intervals_merge(struct buffer *list);

/* Take one list out of another. Both end up merged. */
PRIVATE void intervals_subtract(struct buffer *list, struct buffer *exclusions);

/* Fill an empty list with what two merged ones share, or with all of both. */
PRIVATE void intervals_intersect(struct buffer *out, const struct buffer *a,
                                 const struct buffer *b);
PRIVATE void intervals_unite(struct buffer *out, const struct buffer *a,
                             const struct buffer *b);

/* Do two merged lists share anything? Does all of b lie in a? */
PRIVATE bool intervals_overlap(const struct buffer *a, const struct buffer *b);
PRIVATE bool intervals_cover(const struct buffer *a, const struct buffer *b);

/* Of the intervals in a sorted list that hold the version after a bound, the
 * one that reaches highest. NULL if none does. */
static inline const struct interval *intervals_find(const struct buffer *list,
                                                    const struct bound *point) {
  size_t low = 0;
  size_t high = intervals_count(list);
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (bound_compare(&intervals_at(list, middle)->lower, point) <= 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  if (low == 0) return NULL;
  const struct interval *found = intervals_at(list, low - 1);
  return bound_compare(point, &found->upper) < 0 ? found : NULL;
}

#endif
