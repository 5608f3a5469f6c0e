#include "lossy.h"

#include "align.h"
#include "parse.h"

static bool writes_two_lists(const struct range *range) {
  return range->scheme->notation->write_split != NULL;
}

/* A range that parse_formula() read counts as a set, and so loses nothing. */
bool lossy_take(struct range *range) {
  range->is_set |= range->is_formula;
  if (!range->is_set && !(range->split && writes_two_lists(range))) {
    return range_widen(range);
  }
  return range_prepare(range, range) && (range->is_set || range_align(range));
}

/* A notation that writes two lists wants them aligned. */
static bool align_if_split(struct range *a, struct range *b) {
  return range_prepare(a, b) && (!a->split || !writes_two_lists(a) ||
                                 (range_align(a) && range_align(b)));
}

bool lossy_intersect(struct range *out, struct range *a, struct range *b) {
  return align_if_split(a, b) && range_intersect(out, a, b);
}

bool lossy_unite(struct range *out, struct range *a, struct range *b) {
  return align_if_split(a, b) && range_unite(out, a, b);
}

bool lossy_prepare_relation(struct range *a, struct range *b) {
  if (a->is_set || b->is_set) {
    return range_prepare(a, b) && range_align(a) && range_align(b);
  }
  return lossy_take(a) && lossy_take(b) && align_if_split(a, b);
}

/* Write the intervals. Returns why the notation can't, or NULL. */
static const char *write_intervals(struct buffer *out,
                                   const struct range *range) {
  const struct notation *notation = range->scheme->notation;
  if (notation->write) {
    notation->write(out, range);
    return NULL;
  }
  const char *restriction = NULL;
  for (size_t i = 0; i < range_count(range); i++) {
    if (i > 0) buffer_add_char(out, ',');
    interval_write(out, range_interval(range, i));
    if (!restriction) restriction = notation_restriction(notation, range, i);
  }
  return restriction;
}

/* A set may have bounds that the notation lacks, or would read otherwise. */
static bool check_reads_back(span text, struct range *set,
                             struct problem *problem) {
  struct range read = {0};
  struct options options = DEFAULT_OPTIONS;
  options.advisory = set->options.advisory;
  bool ok = range_parse(&read, set->scheme, options, text, problem) &&
            had_memory(problem, range_prepare(&read, set) &&
                                    (!set->split || range_align(&read)));
  if (ok && !range_same(&read, set)) {
    ok = problem_set(problem, "%s is another range", quoted(text).text);
  }
  range_free(&read);
  return ok;
}

bool lossy_write(struct buffer *out, struct range *range,
                 struct problem *problem) {
  const char *restriction = "has releases and pre-releases apart";
  if (!range->split) {
    restriction = write_intervals(out, range);
  } else if (writes_two_lists(range)) {
    if (!range_align(range)) return problem_no_memory(problem);
    restriction = range->scheme->notation->write_split(out, range);
  }
  if (out->failed) return problem_no_memory(problem);
  if (!restriction && out->size <= MAX_RANGE_SIZE) {
    return !range->is_set || check_reads_back(buffer_span(out), range, problem);
  }

  problem_set(problem, "%s cannot write the range %s: ", range->scheme->name,
              quoted(buffer_span(out)).text);
  if (restriction) return problem_add(problem, "it %s", restriction);
  return problem_add(problem, "the limit is %d bytes", MAX_RANGE_SIZE);
}
