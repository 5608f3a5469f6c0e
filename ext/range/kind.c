#include "kind.h"

#include "../core/epoch_and_numbers.h"
#include "notation.h"

bool range_is_hard(const struct range *range) {
  return range->form == FORM_PIN || (range->form == FORM_INTERVAL &&
                                     interval_pinned(range_interval(range, 0)));
}

/* Is the bound just before a version that has only an epoch and numbers? If so,
 * set those. */
static bool is_plain_numbers(const struct bound *bound,
                             struct epoch_and_numbers *leading) {
  if (bound->edge != EDGE_BEFORE) return false;
  *leading = read_epoch_and_numbers(bound->scheme, bound->text);
  return is_only_numbers(bound->scheme, bound->text);
}

/* The upper bound as brackets write it. */
static struct bound written_upper(const struct interval *interval) {
  struct bound upper = interval->upper;
  if (upper.edge == EDGE_FLOOR && upper.scheme->notation->ends_at_floors) {
    text_cut(&upper.text, FLOOR_SUFFIX);
    upper.edge = EDGE_BEFORE;
  }
  return upper;
}

/* Is the interval like [1.0,1.1): plain numbers, with the last one up by 1? */
static bool interval_fuzzy(const struct interval *interval) {
  struct epoch_and_numbers lower;
  struct epoch_and_numbers upper;
  struct bound end = written_upper(interval);
  if (!is_plain_numbers(&interval->lower, &lower) ||
      !is_plain_numbers(&end, &upper) ||
      number_compare(lower.epoch, upper.epoch) != 0) {
    return false;
  }
  size_t count = numbers_count(lower.numbers);
  /* Room for any bound and a carry, so the buffer never grows. */
  char storage[MAX_VERSION_SIZE + 1];
  struct buffer next = BUFFER_ON(storage);
  numbers_write(&next, lower.numbers, count, true);
  return numbers_count(upper.numbers) == count &&
         numbers_compare(buffer_span(&next), upper.numbers) == 0;
}

const char *range_kind(const struct range *range) {
  if (range->form == FORM_BARE) return "soft";
  if (range->form == FORM_WILDCARD) return "wildcard";
  if (range->form == FORM_UNION) return "intervals";
  if (range_is_hard(range)) return "hard";
  bool fuzzy =
      range->form == FORM_INTERVAL && interval_fuzzy(range_interval(range, 0));
  return fuzzy ? "fuzzy" : "range";
}
