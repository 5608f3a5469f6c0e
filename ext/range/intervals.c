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

void intervals_sort_unsorted(struct intervals *list) {
  struct interval *all = intervals_edit(list);
  size_t count = intervals_count(list);
  list->order = INTERVALS_SORTED;
  if (count < 2) return;
  qsort(all, count, sizeof *all, compare_intervals);
  size_t last = 0;
  for (size_t i = 1; i < count; i++) {
    if (bound_compare(&all[i].upper, &all[last].upper) > 0) {
      all[++last] = all[i];
    }
  }
  intervals_truncate(list, last + 1);
}

void intervals_merge(struct intervals *list) {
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
  intervals_add_all(out, a);
  intervals_add_all(out, b);
  intervals_merge(out);
}

/* The result is the intersection of the list with the gaps between the
 * exclusions. */
void intervals_subtract(struct intervals *list, struct intervals *exclusions) {
  intervals_merge(list);
  intervals_merge(exclusions);
  list->items.failed |= intervals_failed(exclusions);
  if (intervals_empty(exclusions) || intervals_failed(list)) return;

  struct intervals gaps = {0};
  struct interval rest =
      interval_everything(intervals_at(exclusions, 0)->lower.scheme);
  for (size_t i = 0; i < intervals_count(exclusions); i++) {
    const struct interval *excluded = intervals_at(exclusions, i);
    intervals_add(&gaps, &(struct interval){rest.lower, excluded->lower});
    rest.lower = excluded->upper;
  }
  intervals_add(&gaps, &rest);
  gaps.order = INTERVALS_MERGED;

  struct intervals left = {0};
  intervals_intersect(&left, list, &gaps);
  left.items.failed |= intervals_failed(&gaps);
  intervals_free(&gaps);
  intervals_free(list);
  *list = left;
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
