#include "range.h"

#include "../base/number.h"

#include <stdlib.h>

/* The text of a bound that is not in the source, such as a wildcard's. */
struct scrap {
  struct scrap *next;
  char text[];
};

bool range_keep(struct range *range, span *text) {
  size_t size = span_size(*text);
  if (size == 0) return true;
  struct scrap *scrap = memory_resize(NULL, sizeof *scrap + size);
  if (!scrap) return false;
  memcpy(scrap->text, text->at, size);
  scrap->next = range->scraps;
  range->scraps = scrap;
  *text = span_of(scrap->text, size);
  return true;
}

static void free_scraps(struct range *range) {
  while (range->scraps) {
    struct scrap *scrap = range->scraps;
    range->scraps = scrap->next;
    memory_free(scrap);
  }
}

void range_free(struct range *range) {
  free_scraps(range);
  buffer_free(&range->intervals);
  buffer_free(&range->pins);
  buffer_free(&range->source);
}

void range_reset(struct range *range, const struct scheme *scheme,
                 struct options options) {
  range->scheme = scheme;
  range->options = options;
  range->form = FORM_INTERVAL;
  range->releases_only = false;
  free_scraps(range);
  buffer_clear(&range->intervals);
  buffer_clear(&range->pins);
  buffer_clear(&range->source);
}

static void add_pin(struct range *range, const struct bound *bound) {
  struct interval pin = {*bound, *bound};
  pin.lower.edge = EDGE_BEFORE;
  pin.upper.edge = EDGE_AFTER;
  buffer_add(&range->pins, &pin, sizeof pin);
}

void range_add(struct range *range, const struct interval *interval) {
  buffer_add(&range->intervals, interval, sizeof *interval);
  if (range->options.snapshots != SNAPSHOTS_BOUNDS) return;
  if (interval->lower.edge == EDGE_BEFORE) add_pin(range, &interval->lower);
  if (interval->upper.edge == EDGE_AFTER) add_pin(range, &interval->upper);
}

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

/* Sort a list, and drop each interval that lies inside another. */
static void sort_intervals(struct buffer *intervals) {
  struct interval *list = intervals->data;
  size_t count = intervals->size / sizeof *list;
  if (count < 2) return;
  qsort(list, count, sizeof *list, compare_intervals);
  size_t last = 0;
  for (size_t i = 1; i < count; i++) {
    if (bound_compare(&list[i].upper, &list[last].upper) > 0) {
      list[++last] = list[i];
    }
  }
  intervals->size = (last + 1) * sizeof *list;
}

bool range_sort(struct range *range) {
  sort_intervals(&range->intervals);
  sort_intervals(&range->pins);
  return !range->intervals.failed && !range->pins.failed;
}

void range_merge(struct range *range) {
  struct interval *list = range->intervals.data;
  size_t count = range_count(range);
  if (count < 2) return;
  size_t last = 0;
  for (size_t i = 1; i < count; i++) {
    if (bound_compare(&list[i].lower, &list[last].upper) <= 0) {
      list[last].upper = list[i].upper;
    } else {
      list[++last] = list[i];
    }
  }
  range->intervals.size = (last + 1) * sizeof *list;
}

/* Of the intervals that hold the version after a bound, the one that reaches
 * highest. NULL if none does. */
static inline const struct interval *
find_interval(const struct buffer *intervals, const struct bound *point) {
  const struct interval *list = intervals->data;
  size_t low = 0;
  size_t high = intervals->size / sizeof *list;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (bound_compare(&list[middle].lower, point) <= 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  if (low == 0 || bound_compare(point, &list[low - 1].upper) >= 0) return NULL;
  return &list[low - 1];
}

/* Is a version within the interval good enough for the range? */
static bool quality_admitted(const struct range *range,
                             const struct interval *interval,
                             struct bound point) {
  enum quality quality = range->scheme->quality(range->scheme, point.text);
  if (range->releases_only && quality != QUALITY_RELEASE) return false;
  if (quality == QUALITY_SNAPSHOT) {
    if (range->options.snapshots == SNAPSHOTS_NONE) return false;
    if (range->options.snapshots == SNAPSHOTS_BOUNDS &&
        !find_interval(&range->pins, &point)) {
      return false;
    }
  }
  const struct bound *upper = &interval->upper;
  if (quality >= range->options.quality || bound_open(upper)) return true;
  point.edge = EDGE_AFTER; /* an inclusive bound does not lie under itself */
  return !numbers_shared(point.text, upper->text) ||
         bound_compare(&point, upper) == 0;
}

bool range_contains(const struct range *range, span version) {
  struct bound point = bound_at(range->scheme, &version, EDGE_BEFORE);
  const struct interval *interval = find_interval(&range->intervals, &point);
  if (!interval) return false;
  bool filtered = range->releases_only ||
                  range->options.quality != QUALITY_SNAPSHOT ||
                  range->options.snapshots != SNAPSHOTS_ANY;
  return !filtered || quality_admitted(range, interval, point);
}
