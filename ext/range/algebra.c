#include "algebra.h"

#include "notation.h"

static bool put_under_rule(struct range *range,
                           const struct prerelease_rule *rule) {
  if (!range->rule) {
    range->rule = rule;
    intervals_add_all(&range->prereleases, &range->intervals);
  }
  return !intervals_failed(&range->prereleases) && rule->align(range);
}

bool range_prepare(struct range *a, struct range *b) {
  const struct prerelease_rule *rule = a->rule ? a->rule : b->rule;
  if (rule) return put_under_rule(a, rule) && put_under_rule(b, rule);
  intervals_merge(&a->intervals);
  intervals_merge(&b->intervals);
  return true;
}

static bool
combine(struct range *out, const struct range *a, const struct range *b,
        void (*operation)(struct intervals *, const struct intervals *,
                          const struct intervals *)) {
  range_reset(out, a->scheme, DEFAULT_OPTIONS);
  out->options.advisory = a->options.advisory; /* for writing it */
  out->rule = a->rule;
  operation(&out->intervals, &a->intervals, &b->intervals);
  operation(&out->prereleases, &a->prereleases, &b->prereleases);
  return !intervals_failed(&out->intervals) &&
         !intervals_failed(&out->prereleases);
}

bool range_intersect(struct range *out, const struct range *a,
                     const struct range *b) {
  return combine(out, a, b, intervals_intersect);
}

bool range_unite(struct range *out, const struct range *a,
                 const struct range *b) {
  return combine(out, a, b, intervals_unite);
}

static bool detach_list(struct range *range, struct intervals *list) {
  struct interval *all = intervals_edit(list);
  bool ok = true;
  for (size_t i = 0; ok && i < intervals_count(list); i++) {
    ok = arena_copy(&range->derived, &all[i].lower.text) &&
         arena_copy(&range->derived, &all[i].upper.text);
  }
  return ok;
}

bool range_detach(struct range *range) {
  return detach_list(range, &range->intervals) &&
         detach_list(range, &range->prereleases);
}

bool range_overlaps(const struct range *a, const struct range *b) {
  return intervals_overlap(&a->intervals, &b->intervals) ||
         intervals_overlap(&a->prereleases, &b->prereleases);
}

bool range_covers(const struct range *a, const struct range *b) {
  return intervals_cover(&a->intervals, &b->intervals) &&
         intervals_cover(&a->prereleases, &b->prereleases);
}

/* Write the intervals. Returns why the notation can't, or NULL. */
static const char *write_intervals(struct buffer *out,
                                   const struct range *range) {
  if (range->scheme->notation->write) {
    range->scheme->notation->write(out, range);
    return NULL;
  }
  const char *restriction = NULL;
  for (size_t i = 0; i < range_count(range); i++) {
    if (i > 0) buffer_add_char(out, ',');
    interval_write(out, range_interval(range, i));
    if (!restriction) restriction = notation_restriction(range, i);
  }
  return restriction;
}

bool range_write(struct buffer *out, const struct range *range,
                 struct problem *problem) {
  const char *restriction = range->rule ? range->rule->write(out, range)
                                        : write_intervals(out, range);
  if (out->failed) return problem_no_memory(problem);
  if (!restriction && out->size <= MAX_RANGE_SIZE) return true;

  problem_set(problem, "%s cannot write the range %s: ", range->scheme->name,
              quoted(buffer_span(out)).text);
  if (restriction) return problem_add(problem, "it %s", restriction);
  return problem_add(problem, "the limit is %d bytes", MAX_RANGE_SIZE);
}
