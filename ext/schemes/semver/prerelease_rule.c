/* Aligning makes the algebra exact. Among releases alone, and among
 * pre-releases alone, every bound has a next version: 1.0.1 follows 1.0.0,
 * 1.0.0-a.0 follows 1.0.0-a, and 1.0.1-0 follows every pre-release of 1.0.0. To
 * align a bound is to move it to just before that next version. Between two
 * aligned bounds that differ there is always a version, so an interval that is
 * not empty really holds one. */
#include "prerelease_rule.h"

bool prerelease_rule_admits(const struct range *range,
                            const struct bound *version) {
  return semver_is_release(version->text) ||
         intervals_find(&range->prereleases, version);
}

/* Write the first release, or the first pre-release, after a bound. */
static void write_next_version(struct buffer *out, const struct bound *bound,
                               bool prerelease) {
  bool bottom = bound->edge == EDGE_BOTTOM;
  struct semver version =
      semver_read(bottom ? span_from(LEAST_PRERELEASE) : bound->text);
  bool after = bound->edge == EDGE_AFTER;
  bool release = span_empty(version.prerelease);
  numbers_write(out, version.numbers, LEADING_PART_COUNT,
                release && (after || prerelease));
  if (!prerelease) return;
  buffer_add_char(out, '-');
  buffer_add_span(out, version.prerelease);
  buffer_add_string(out, release ? "0" : after ? ".0" : "");
}

static bool align_bound(struct range *range, struct bound *bound,
                        bool prerelease) {
  if (bound->edge == EDGE_TOP) return true;
  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  write_next_version(&next, bound, prerelease);
  span text;
  bool ok = arena_take(&range->derived, &next, &text);
  if (ok) *bound = bound_at(range->scheme, text, EDGE_BEFORE);
  buffer_free(&next);
  return ok;
}

static bool align_list(struct range *range, struct intervals *list,
                       bool prerelease) {
  ASSERT(list->order != INTERVALS_UNSORTED);
  struct interval *all = intervals_edit(list);
  size_t kept = 0;
  for (size_t i = 0; i < intervals_count(list); i++) {
    if (!align_bound(range, &all[i].lower, prerelease) ||
        !align_bound(range, &all[i].upper, prerelease)) {
      return false;
    }
    if (!interval_empty(&all[i])) all[kept++] = all[i];
  }
  intervals_truncate(list, kept);
  intervals_merge(list);
  return true;
}

bool prerelease_rule_align(struct range *range) {
  return align_list(range, &range->intervals, false) &&
         align_list(range, &range->prereleases, true);
}
