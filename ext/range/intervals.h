/* Lists of intervals. A list knows how far it is in order, and each function
 * asserts the order that it relies on. All zeros is an empty list. */
#ifndef VERSIONS_INTERVALS_H
#define VERSIONS_INTERVALS_H

#include "bound.h"

enum interval_order {
  INTERVALS_MERGED, /* sorted, and no two overlap or touch: [1,2),[3,4) */
  INTERVALS_SORTED, /* both the lower and the upper bounds rise: [1,3),[2,4) */
  INTERVALS_UNSORTED,
};

struct intervals {
  struct buffer items; /* struct interval */
  enum interval_order order;
};

static inline size_t intervals_count(const struct intervals *list) {
  return list->items.size / sizeof(struct interval);
}

static inline bool intervals_empty(const struct intervals *list) {
  return list->items.size == 0;
}

/* Has memory run out since the list was cleared? */
static inline bool intervals_failed(const struct intervals *list) {
  return list->items.failed;
}

static inline const struct interval *intervals_at(const struct intervals *list,
                                                  size_t i) {
  ASSERT(i < intervals_count(list));
  return (const struct interval *)list->items.data + i;
}

/* From the start to the end of a sorted list that is not empty. */
static inline struct interval intervals_extent(const struct intervals *list) {
  return (struct interval){
      intervals_at(list, 0)->lower,
      intervals_at(list, intervals_count(list) - 1)->upper};
}

/* The intervals, for a caller that changes them and keeps their order. It may
 * then drop some from the end, with intervals_truncate(). */
static inline struct interval *intervals_edit(struct intervals *list) {
  return list->items.data;
}

static inline void intervals_truncate(struct intervals *list, size_t count) {
  ASSERT(count <= intervals_count(list));
  list->items.size = count * sizeof(struct interval);
}

static inline void intervals_add(struct intervals *list,
                                 const struct interval *interval) {
  if (!intervals_empty(list)) list->order = INTERVALS_UNSORTED;
  buffer_add(&list->items, interval, sizeof *interval);
}

PRIVATE void intervals_add_all(struct intervals *list,
                               const struct intervals *more);

/* Empty the list, and keep its memory for the next use. */
static inline void intervals_clear(struct intervals *list) {
  buffer_clear(&list->items);
  list->order = INTERVALS_MERGED;
}

static inline void intervals_free(struct intervals *list) {
  buffer_free(&list->items);
  list->order = INTERVALS_MERGED;
}

/* Sort a list, and drop each interval that lies inside another. */
PRIVATE void intervals_sort_unsorted(struct intervals *list);

static inline void intervals_sort(struct intervals *list) {
  if (list->order == INTERVALS_UNSORTED) intervals_sort_unsorted(list);
}

/* Sort a list, and join the intervals that overlap or touch. */
PRIVATE void intervals_merge(struct intervals *list);

/* Fills an empty list from two merged ones, in linear time. It ends up merged.
 */
typedef void intervals_operation(struct intervals *out,
                                 const struct intervals *a,
                                 const struct intervals *b);

/* What is in both, in either, and in a but not in b. */
PRIVATE intervals_operation intervals_intersect, intervals_unite,
    intervals_subtract;

/* Merge two lists, and replace the first by the result of an operation. */
PRIVATE void intervals_apply(struct intervals *list,
                             intervals_operation *operation,
                             struct intervals *other);

/* The same for subtraction, which is quick if there is nothing to take out. */
PRIVATE void intervals_exclude(struct intervals *list,
                               struct intervals *exclusions);

/* Do two merged lists share anything? Does all of b lie in a? */
PRIVATE bool intervals_overlap(const struct intervals *a,
                               const struct intervals *b);
PRIVATE bool intervals_cover(const struct intervals *a,
                             const struct intervals *b);

/* Find a version in a sorted list, given the bound just before it. Of the
 * intervals that hold it, this returns the one that reaches highest, or NULL.
 */
static inline const struct interval *
intervals_find(const struct intervals *list, const struct bound *point) {
  ASSERT(list->order != INTERVALS_UNSORTED);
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
