#include "between.h"

#include "series.h"

static bool refuse_bound(const struct scheme *scheme, span text,
                         struct problem *problem) {
  problem_set(problem, "invalid %s bound %s: ", scheme->name,
              quoted(text).text);
  if (version_validity(scheme, text) == UNORDERED) {
    return problem_add(problem, "it is not orderable");
  }
  return version_explain(scheme, text, problem);
}

/* Set the interval of all that a text stands for: one version, or a series. */
static bool read_extent(struct range *set, span text, struct interval *extent,
                        struct problem *problem) {
  *extent = interval_everything(set->scheme);
  span stem = text;
  if (text_is(text, "*")) return true;
  if (text_cut(&stem, ".*") && series_is_stem(set->scheme, stem)) {
    return had_memory(problem, series_interval(set, stem, extent));
  }
  if (version_validity(set->scheme, text) != ORDERED) {
    return refuse_bound(set->scheme, text, problem);
  }
  struct bound before = bound_at(set->scheme, text, EDGE_BEFORE);
  *extent = interval_around(&before);
  return true;
}

bool set_between(struct range *set, struct given_bound lower,
                 struct given_bound upper, struct problem *problem) {
  struct interval from;
  struct interval to;
  if (text_is(lower.text, "0")) lower.text = span_from("*");
  if (!read_extent(set, lower.text, &from, problem) ||
      !read_extent(set, upper.text, &to, problem)) {
    return false;
  }
  struct interval interval = {from.lower, to.upper};
  if (interval_empty(&interval)) {
    return problem_set(problem, "the bounds are backwards: %s is above %s",
                       quoted(lower.text).text, quoted(upper.text).text);
  }
  if (!lower.inclusive && bound_is_version(&from.upper)) {
    interval.lower = from.upper;
  }
  if (!upper.inclusive && bound_is_version(&to.lower)) {
    interval.upper = to.lower;
  }
  if (!interval_empty(&interval)) intervals_add(&set->intervals, &interval);
  return had_memory(problem, !range_failed(set));
}
