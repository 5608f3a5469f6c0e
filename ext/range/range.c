#include "range.h"

#include "../core/head.h"

void range_free(struct range *range) {
  buffer_free(&range->intervals);
  buffer_free(&range->pins);
  buffer_free(&range->prereleases);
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
  buffer_clear(&range->intervals);
  buffer_clear(&range->pins);
  buffer_clear(&range->prereleases);
  buffer_clear(&range->source);
  arena_clear(&range->derived);
}

static void add_pin(struct range *range, const struct bound *bound) {
  struct interval pin = interval_around(bound);
  intervals_add(&range->pins, &pin);
}

bool range_finish(struct range *range) {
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
  return !range->intervals.failed && !range->pins.failed &&
         !range->prereleases.failed;
}

/* Is a version within the interval good enough for the range's options? */
static bool quality_admitted(const struct range *range,
                             const struct interval *interval,
                             struct bound point) {
  enum quality quality = range->scheme->quality(range->scheme, point.text);
  if (quality == QUALITY_SNAPSHOT) {
    if (range->options.snapshots == SNAPSHOTS_NONE) return false;
    if (range->options.snapshots == SNAPSHOTS_BOUNDS &&
        !intervals_find(&range->pins, &point)) {
      return false;
    }
  }
  const struct bound *upper = &interval->upper;
  if (quality >= range->options.quality || bound_open(upper)) return true;
  point.edge = EDGE_AFTER; /* an inclusive bound does not lie under itself */
  return !heads_equal(range->scheme, point.text, upper->text) ||
         bound_compare(&point, upper) == 0;
}

bool range_contains(const struct range *range, span version) {
  struct bound point = bound_at(range->scheme, version, EDGE_BEFORE);
  const struct interval *interval = intervals_find(&range->intervals, &point);
  if (!interval || (range->filter && !range->filter(range, &point))) {
    return false;
  }
  bool choosy = range->options.quality != QUALITY_SNAPSHOT ||
                range->options.snapshots != SNAPSHOTS_ANY;
  return !choosy || quality_admitted(range, interval, point);
}
