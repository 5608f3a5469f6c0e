#include "range.h"

void range_free(struct range *range) {
  intervals_free(&range->intervals);
  intervals_free(&range->prereleases);
  filter_free(&range->filter);
  buffer_free(&range->source);
  arena_free(&range->derived);
}

void range_reset(struct range *range, const struct scheme *scheme,
                 struct options options) {
  range->scheme = scheme;
  range->options = options;
  range->form = FORM_INTERVAL;
  range->names_prerelease = false;
  range->is_formula = range->is_set = range->split = range->aligned = false;
  intervals_clear(&range->intervals);
  intervals_clear(&range->prereleases);
  filter_clear(&range->filter);
  buffer_clear(&range->source);
  arena_clear(&range->derived);
}

bool range_derive_bound(struct range *range, struct buffer *text,
                        enum edge edge, struct bound *bound) {
  span copy;
  if (!arena_take(&range->derived, text, &copy)) return false;
  *bound = bound_at(range->scheme, copy, edge);
  return true;
}

bool range_finish(struct range *range) {
  struct filter *filter = &range->filter;
  if ((filter_by_spelling(filter) || options_filter(range->options)) &&
      !filter_activate(filter, range->options,
                       range->split ? &range->prereleases
                                    : &range->intervals)) {
    return false;
  }
  intervals_sort(&range->intervals);
  intervals_sort(&range->prereleases);
  return !range_failed(range) && !filter->prefixes.failed;
}

struct interval range_extent(const struct range *range) {
  if (intervals_empty(&range->intervals)) {
    return intervals_extent(&range->prereleases);
  }
  struct interval extent = intervals_extent(&range->intervals);
  if (intervals_empty(&range->prereleases)) return extent;
  struct interval other = intervals_extent(&range->prereleases);
  if (bound_compare(&other.lower, &extent.lower) < 0) {
    extent.lower = other.lower;
  }
  if (bound_compare(&other.upper, &extent.upper) > 0) {
    extent.upper = other.upper;
  }
  return extent;
}

bool range_contains(const struct range *range, span version) {
  ASSERT(version_validity(range->scheme, version) == ORDERED);
  struct bound point = bound_at(range->scheme, version, EDGE_BEFORE);
  return lists_contain(&range->intervals,
                       range->split ? &range->prereleases : NULL, &point) &&
         (!range->filter.is_active ||
          filter_admits(&range->filter, &range->options,
                        range_prereleases(range), &point));
}
