#include "lowest.h"

#include "../core/compare.h"
#include "../core/epoch_and_numbers.h"

/* Is the buffer's text a version in this interval of the range? If not, empty
 * the buffer. */
static bool keep_if_admitted(struct buffer *out, const struct range *range,
                             const struct interval *interval) {
  span text = buffer_span(out);
  if (!out->failed && version_validity(range->scheme, text) == ORDERED) {
    struct bound point = bound_at(range->scheme, text, EDGE_BEFORE);
    if (interval_holds(interval, &point) && range_contains(range, text)) {
      return true;
    }
  }
  out->size = 0;
  return false;
}

/* The first version of three numbers after a bound has the bound's own numbers,
 * or else is the next patch, minor or major release. */
static bool find_three_numbers(struct buffer *out, const struct range *range,
                               const struct interval *interval) {
  const struct bound *lower = &interval->lower;
  span start = bound_open(lower) ? span_from("0") : bound_version(lower);
  struct dotted_room room;
  struct epoch_and_numbers leading =
      read_dotted_numbers(range->scheme, start, &room);
  for (size_t place = LEADING_PART_COUNT + 1; place > 0; place--) {
    bool raised = place <= LEADING_PART_COUNT;
    size_t count = raised ? place : LEADING_PART_COUNT;
    write_before_numbers(out, without_zero_epoch(leading));
    numbers_write(out, leading.numbers, count, raised);
    for (; count < LEADING_PART_COUNT; count++) buffer_add_string(out, ".0");
    if (keep_if_admitted(out, range, interval)) return true;
  }
  return false;
}

static void find_lowest(struct buffer *out, const struct range *range,
                        const struct intervals *list) {
  for (size_t i = 0; i < intervals_count(list); i++) {
    const struct interval *interval = intervals_at(list, i);
    if (interval->lower.edge == EDGE_BEFORE && !interval->lower.computed) {
      buffer_add_span(out, interval->lower.text);
      if (keep_if_admitted(out, range, interval)) return;
    }
    if (find_three_numbers(out, range, interval)) return;
  }
}

void range_lowest(struct buffer *out, const struct range *range) {
  char storage[64];
  struct buffer other = BUFFER_ON(storage);
  find_lowest(out, range, &range->intervals);
  find_lowest(&other, range, &range->prereleases);
  if (other.size > 0 &&
      (out->size == 0 || compare_ordered(range->scheme, buffer_span(&other),
                                         buffer_span(out)) < 0)) {
    out->size = 0;
    buffer_add_span(out, buffer_span(&other));
  }
  out->failed |= other.failed;
  buffer_free(&other);
}
