#include "range.h"

#include "../core/epoch_and_numbers.h"

void range_free(struct range *range) {
  intervals_free(&range->intervals);
  intervals_free(&range->parts);
  intervals_free(&range->pins);
  intervals_free(&range->prereleases);
  buffer_free(&range->prefixes);
  buffer_free(&range->source);
  arena_free(&range->derived);
}

void range_reset(struct range *range, const struct scheme *scheme,
                 struct options options) {
  range->scheme = scheme;
  range->options = options;
  range->form = FORM_INTERVAL;
  range->filter = NULL;
  range->rule = NULL;
  intervals_clear(&range->intervals);
  intervals_clear(&range->parts);
  intervals_clear(&range->pins);
  intervals_clear(&range->prereleases);
  buffer_clear(&range->prefixes);
  buffer_clear(&range->source);
  arena_clear(&range->derived);
}

static void add_pin(struct range *range, const struct bound *bound) {
  struct interval pin = interval_around(bound);
  intervals_add(&range->pins, &pin);
}

static bool filters_by_quality(const struct range *range) {
  return range->options.quality != QUALITY_SNAPSHOT ||
         range->options.snapshots != SNAPSHOTS_ANY;
}

/* The list that decides which pre-releases are in the range. */
static const struct intervals *prerelease_list(const struct range *range) {
  return range->rule ? &range->prereleases : &range->intervals;
}

static size_t prefix_count(const struct range *range) {
  return BUFFER_COUNT(&range->prefixes, struct prefix);
}

static const struct prefix *prefix_at(const struct range *range, size_t i) {
  return &BUFFER_AT(&range->prefixes, struct prefix, i);
}

bool range_finish(struct range *range) {
  if (filters_by_quality(range) || prefix_count(range) > 0) {
    intervals_add_all(&range->parts, prerelease_list(range));
  }
  for (size_t i = 0; i < prefix_count(range); i++) {
    intervals_add(&range->intervals, &prefix_at(range, i)->interval);
  }
  if (range->options.snapshots == SNAPSHOTS_BOUNDS) {
    for (size_t i = 0; i < range_count(range); i++) {
      const struct interval *interval = range_interval(range, i);
      if (interval->lower.edge == EDGE_BEFORE) add_pin(range, &interval->lower);
      if (interval->upper.edge == EDGE_AFTER) add_pin(range, &interval->upper);
    }
    intervals_sort(&range->pins);
  }
  intervals_sort(&range->intervals);
  if (range->rule) intervals_sort(&range->prereleases);
  return !intervals_failed(&range->intervals) &&
         !intervals_failed(&range->parts) && !intervals_failed(&range->pins) &&
         !intervals_failed(&range->prereleases) && !range->prefixes.failed;
}

/* Does one part of a union admit a version of this quality, under the range's
 * options? `version` is the interval that holds just that version. */
static bool part_admits(const struct range *range, const struct interval *part,
                        const struct interval *version, enum quality quality) {
  int from_lower = bound_compare(&version->lower, &part->lower);
  int from_upper = bound_compare(&version->upper, &part->upper);
  if (from_lower < 0 || from_upper > 0) return false;
  if (from_upper == 0) return true; /* it is the inclusive upper bound */
  if (quality == QUALITY_SNAPSHOT &&
      range->options.snapshots == SNAPSHOTS_BOUNDS && from_lower != 0) {
    return false;
  }
  return quality >= range->options.quality || bound_open(&part->upper) ||
         !same_epoch_and_numbers(range->scheme, version->lower.text,
                                 part->upper.text);
}

static bool some_part_admits(const struct range *range,
                             const struct bound *point, enum quality quality) {
  struct interval version = interval_around(point);
  for (size_t i = 0; i < intervals_count(&range->parts); i++) {
    if (part_admits(range, intervals_at(&range->parts, i), &version, quality)) {
      return true;
    }
  }
  return false;
}

/* Does the option `snapshots` turn away a version of this quality? */
static bool is_refused_snapshot(const struct range *range,
                                const struct bound *point,
                                enum quality quality) {
  if (quality != QUALITY_SNAPSHOT) return false;
  return range->options.snapshots == SNAPSHOTS_NONE ||
         (range->options.snapshots == SNAPSHOTS_BOUNDS &&
          !intervals_find(&range->pins, point));
}

/* Is a version that lies in the range good enough for the range's options? */
static bool quality_admitted(const struct range *range,
                             const struct bound *point) {
  enum quality quality = range->scheme->quality(range->scheme, point->text);
  if (quality == QUALITY_RELEASE) return true;
  if (is_refused_snapshot(range, point, quality)) return false;
  /* The part that reaches highest nearly always settles it. */
  struct interval version = interval_around(point);
  const struct interval *highest =
      intervals_find(prerelease_list(range), point);
  ASSERT(highest);
  return part_admits(range, highest, &version, quality) ||
         some_part_admits(range, point, quality);
}

static bool has_a_prefix(const struct range *range, span version) {
  for (size_t i = 0; i < prefix_count(range); i++) {
    span prefix = prefix_at(range, i)->text;
    if (span_size(prefix) <= span_size(version) &&
        memcmp(prefix.at, version.at, span_size(prefix)) == 0) {
      return true;
    }
  }
  return false;
}

/* A prefix has no bounds, so the option `quality` does not apply to it. */
static NOINLINE bool prefix_or_part_admits(const struct range *range,
                                           const struct bound *point) {
  enum quality quality =
      filters_by_quality(range)
          ? range->scheme->quality(range->scheme, point->text)
          : QUALITY_RELEASE;
  bool needs_bound = quality == QUALITY_SNAPSHOT &&
                     range->options.snapshots == SNAPSHOTS_BOUNDS;
  return !is_refused_snapshot(range, point, quality) &&
         ((!needs_bound && has_a_prefix(range, point->text)) ||
          some_part_admits(range, point, quality));
}

bool range_contains(const struct range *range, span version) {
  ASSERT(version_validity(range->scheme, version) == ORDERED);
  struct bound point = bound_at(range->scheme, version, EDGE_BEFORE);
  if (!intervals_find(&range->intervals, &point)) return false;
  if (prefix_count(range) > 0) return prefix_or_part_admits(range, &point);
  return (!range->filter || range->filter(range, &point)) &&
         (!filters_by_quality(range) || quality_admitted(range, &point));
}
