#include "algebra.h"

/* A walk along two ranges at once. */
struct sweep {
  const struct range *a, *b;
  size_t i, j;
};

/* Find the next interval that the two ranges share. */
static bool next_shared(struct sweep *sweep, struct interval *shared) {
  while (sweep->i < range_count(sweep->a) && sweep->j < range_count(sweep->b)) {
    const struct interval *x = range_interval(sweep->a, sweep->i);
    const struct interval *y = range_interval(sweep->b, sweep->j);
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

bool range_intersect(struct range *out, const struct range *a,
                     const struct range *b) {
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  range_reset(out, a->scheme, DEFAULT_OPTIONS);
  while (next_shared(&sweep, &shared)) range_add(out, &shared);
  return !out->intervals.failed;
}

bool range_unite(struct range *out, const struct range *a,
                 const struct range *b) {
  range_reset(out, a->scheme, DEFAULT_OPTIONS);
  buffer_add(&out->intervals, a->intervals.data, a->intervals.size);
  buffer_add(&out->intervals, b->intervals.data, b->intervals.size);
  if (!range_sort(out)) return false;
  range_merge(out);
  return true;
}

bool range_detach(struct range *range) {
  struct interval *list = range->intervals.data;
  for (size_t i = 0; i < range_count(range); i++) {
    if (!range_keep(range, &list[i].lower.text) ||
        !range_keep(range, &list[i].upper.text)) {
      return false;
    }
  }
  return true;
}

bool range_overlaps(const struct range *a, const struct range *b) {
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  return next_shared(&sweep, &shared);
}

/* It does if what they share is b, interval for interval. */
bool range_covers(const struct range *a, const struct range *b) {
  struct sweep sweep = {a, b, 0, 0};
  struct interval shared;
  for (size_t j = 0; j < range_count(b); j++) {
    const struct interval *wanted = range_interval(b, j);
    if (!next_shared(&sweep, &shared) ||
        bound_compare(&shared.lower, &wanted->lower) != 0 ||
        bound_compare(&shared.upper, &wanted->upper) != 0) {
      return false;
    }
  }
  return true;
}

bool range_write(struct buffer *out, const struct range *range,
                 struct problem *problem) {
  for (size_t i = 0; i < range_count(range); i++) {
    if (i > 0) buffer_add_char(out, ',');
    interval_write(out, range_interval(range, i));
  }
  if (out->failed) return problem_no_memory(problem);

  const struct range_syntax *syntax = &range->scheme->ranges;
  const struct interval *first = range_interval(range, 0);
  bool unbounded = bound_open(&first->lower) && bound_open(&first->upper);
  bool bad_union = syntax->no_unions && range_count(range) > 1;
  bool bad_bounds = syntax->needs_a_bound && unbounded;
  if (!bad_union && !bad_bounds && out->size <= MAX_RANGE_SIZE) return true;

  problem_set(problem, "%s cannot write the range %s: ", range->scheme->name,
              quoted(buffer_span(out)).text);
  if (bad_union) return problem_add(problem, "it has no unions");
  if (bad_bounds) return problem_add(problem, "it needs at least one bound");
  return problem_add(problem, "the limit is %d bytes", MAX_RANGE_SIZE);
}
