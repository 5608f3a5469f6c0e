#include "algebra.h"

bool range_make_set(struct range *range, struct problem *problem) {
  if (filter_by_spelling(&range->filter) && !range->options.widen_inexact) {
    return problem_set(problem,
                       "the %s range %s is no set, since it depends on how a "
                       "version is spelled: the option inexact=widen takes its "
                       "intervals instead",
                       range->scheme->name,
                       quoted(buffer_span(&range->source)).text);
  }
  filter_clear(&range->filter);
  if (range->options.prereleases == PRERELEASES_NONE) {
    range->split = true;
    intervals_clear(&range->prereleases);
  }
  range->is_set = true;
  intervals_merge(&range->intervals);
  intervals_merge(&range->prereleases);
  return true;
}

bool range_split(struct range *range) {
  intervals_merge(&range->intervals);
  if (!range->split) intervals_add_all(&range->prereleases, &range->intervals);
  intervals_merge(&range->prereleases);
  range->split = true;
  return !range_failed(range);
}

bool range_prepare(struct range *a, struct range *b) {
  if (a->split || b->split) return range_split(a) && range_split(b);
  intervals_merge(&a->intervals);
  intervals_merge(&b->intervals);
  return true;
}

bool range_widen(struct range *range) {
  intervals_merge(&range->intervals);
  intervals_merge(&range->prereleases);
  if (!intervals_cover(&range->intervals, &range->prereleases)) {
    intervals_apply(&range->intervals, intervals_unite, &range->prereleases);
  }
  intervals_clear(&range->prereleases);
  range->split = range->aligned = false;
  return !range_failed(range);
}

static bool combine(struct range *out, struct range *a, struct range *b,
                    intervals_operation *operation) {
  range_reset(out, a->scheme, a->options);
  if (!range_prepare(a, b)) return false;
  out->is_set = a->is_set || b->is_set;
  out->split = a->split;
  out->aligned = a->aligned && b->aligned;
  operation(&out->intervals, &a->intervals, &b->intervals);
  operation(&out->prereleases, &a->prereleases, &b->prereleases);
  return !range_failed(out);
}

bool range_intersect(struct range *out, struct range *a, struct range *b) {
  return combine(out, a, b, intervals_intersect);
}

bool range_unite(struct range *out, struct range *a, struct range *b) {
  return combine(out, a, b, intervals_unite);
}

bool range_subtract(struct range *out, struct range *a, struct range *b) {
  return combine(out, a, b, intervals_subtract);
}

bool range_invert(struct range *out, struct range *range) {
  struct range all = {.scheme = range->scheme, .options = range->options};
  struct interval everything = interval_everything(range->scheme);
  intervals_add(&all.intervals, &everything);
  bool ok = !range_failed(&all) && range_subtract(out, &all, range);
  range_free(&all);
  return ok;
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
