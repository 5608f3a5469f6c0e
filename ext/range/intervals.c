#include "intervals.h"

#include <stdlib.h>

/* By lower bound, and then the wider first. Spellings break ties, so that no
 * result depends on which qsort() the machine has. */
static int compare_intervals(const void *left, const void *right) {
  const struct interval *a = left;
  const struct interval *b = right;
  int order = bound_compare(&a->lower, &b->lower);
  if (order == 0) order = bound_compare(&b->upper, &a->upper);
  if (order == 0) order = text_compare_bytes(a->lower.text, b->lower.text);
  return order ? order : text_compare_bytes(a->upper.text, b->upper.text);
}

void intervals_add_all(struct intervals *list, const struct intervals *more) {
  list->order = intervals_empty(list) ? more->order : INTERVALS_UNSORTED;
  buffer_add(&list->items, more->items.data, more->items.size);
  list->items.failed |= intervals_failed(more);
}

/* In a list that is in the order of compare_intervals(), drop each interval
 * that lies inside another. */
static void drop_inner_intervals(struct intervals *list) {
  struct interval *all = intervals_edit(list);
  size_t count = intervals_count(list);
  list->order = INTERVALS_SORTED;
  if (count < 2) return;
  size_t last = 0;
  for (size_t i = 1; i < count; i++) {
    if (bound_compare(&all[i].upper, &all[last].upper) > 0) {
      all[++last] = all[i];
    }
  }
  intervals_truncate(list, last + 1);
}

void intervals_sort_unsorted(struct intervals *list) {
  size_t count = intervals_count(list);
  if (count > 1) {
    qsort(intervals_edit(list), count, sizeof(struct interval),
          compare_intervals);
  }
  drop_inner_intervals(list);
}

void intervals_merge(struct intervals *list) {
  if (list->order == INTERVALS_MERGED) return;
  intervals_sort(list);
  struct interval *all = intervals_edit(list);
  size_t count = intervals_count(list);
  list->order = INTERVALS_MERGED;
  if (count < 2) return;
  size_t last = 0;
  for (size_t i = 1; i < count; i++) {
    ASSERT(bound_compare(&all[last].lower, &all[i].lower) <= 0);
    ASSERT(bound_compare(&all[last].upper, &all[i].upper) <= 0);
    if (bound_compare(&all[i].lower, &all[last].upper) <= 0) {
      all[last].upper = all[i].upper;
    } else {
      all[++last] = all[i];
    }
  }
  intervals_truncate(list, last + 1);
}

/* A walk along two merged lists at once. */
struct sweep {
  const struct intervals *a, *b;
  size_t i, j;
};

/* Find the next interval that the two lists share. */
static bool next_shared(struct sweep *sweep, struct interval *shared) {
  ASSERT(sweep->a->order == INTERVALS_MERGED);
  ASSERT(sweep->b->order == INTERVALS_MERGED);
  while (sweep->i < intervals_count(sweep->a) &&
         sweep->j < intervals_count(sweep->b)) {
    const struct interval *x = intervals_at(sweep->a, sweep->i);
    const struct interval *y = intervals_at(sweep->b, sweep->j);
    if (bound_compare(&x->upper, &y->upper) < 0) {
      sweep->i++;
    } else {
      sweep->j++;
    }
    *shared = *x;
    interval_narrow(shared, y);
    if (!interval_empty(shared)) return true;
  }
  return false;
}

void intervals_intersect(struct intervals *out, const struct intervals *a,
                         const struct intervals *b) {
  ASSERT(intervals_empty(out));
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  while (next_shared(&sweep, &shared)) intervals_add(out, &shared);
  out->order = INTERVALS_MERGED;
}

void intervals_unite(struct intervals *out, const struct intervals *a,
                     const struct intervals *b) {
  ASSERT(intervals_empty(out));
  ASSERT(a->order == INTERVALS_MERGED && b->order == INTERVALS_MERGED);
  size_t i = 0;
  size_t j = 0;
  while (i < intervals_count(a) || j < intervals_count(b)) {
    bool a_is_next =
        j == intervals_count(b) ||
        (i < intervals_count(a) &&
         compare_intervals(intervals_at(a, i), intervals_at(b, j)) <= 0);
    intervals_add(out, a_is_next ? intervals_at(a, i++) : intervals_at(b, j++));
  }
  drop_inner_intervals(out);
  intervals_merge(out);
}

/* The result is the intersection of a with the gaps of b. */
void intervals_subtract(struct intervals *out, const struct intervals *a,
                        const struct intervals *b) {
  if (intervals_empty(a)) return;
  struct intervals gaps = {0};
  struct interval rest = interval_everything(intervals_at(a, 0)->lower.scheme);
  for (size_t i = 0; i < intervals_count(b); i++) {
    const struct interval *excluded = intervals_at(b, i);
    intervals_add(&gaps, &(struct interval){rest.lower, excluded->lower});
    rest.lower = excluded->upper;
  }
  intervals_add(&gaps, &rest);
  gaps.order = b->order;
  intervals_intersect(out, a, &gaps);
  out->items.failed |= intervals_failed(&gaps);
  intervals_free(&gaps);
}

void intervals_apply(struct intervals *list, intervals_operation *operation,
                     struct intervals *other) {
  intervals_merge(list);
  intervals_merge(other);
  struct intervals result = {0};
  operation(&result, list, other);
  result.items.failed |= intervals_failed(list) || intervals_failed(other);
  intervals_free(list);
  *list = result;
}

void intervals_exclude(struct intervals *list, struct intervals *exclusions) {
  if (intervals_empty(exclusions) && !intervals_failed(exclusions)) {
    intervals_merge(list);
  } else {
    intervals_apply(list, intervals_subtract, exclusions);
  }
}

bool intervals_overlap(const struct intervals *a, const struct intervals *b) {
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  return next_shared(&sweep, &shared);
}

/* b lies in a exactly if their intersection is b, interval for interval. */
bool intervals_cover(const struct intervals *a, const struct intervals *b) {
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  for (size_t j = 0; j < intervals_count(b); j++) {
    const struct interval *wanted = intervals_at(b, j);
    if (!next_shared(&sweep, &shared) ||
        bound_compare(&shared.lower, &wanted->lower) != 0 ||
        bound_compare(&shared.upper, &wanted->upper) != 0) {
      return false;
    }
  }
  return true;
}
