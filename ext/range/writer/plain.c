#include "plain.h"

#include "../../core/epoch_and_numbers.h"

/* Beyond this, further zeros or numbers are not worth trying. */
#define MAX_PADDING 16

static span numbers_of(const struct bound *bound) {
  if (bound_open(bound)) return span_none();
  return read_epoch_and_numbers(bound->scheme, bound_version(bound)).numbers;
}

span plain_part(const struct bound *bound) {
  span numbers = numbers_of(bound);
  return span_empty(numbers) ? span_from("0")
                             : (span){bound->text.at, numbers.end};
}

/* Is the text in the scratch buffer a version in the interval? This clears the
 * buffer. */
static bool scratch_lies_in(struct draft *draft,
                            const struct interval *interval) {
  const struct scheme *scheme = draft->set->scheme;
  span text = buffer_span(&draft->scratch);
  draft->scratch.size = 0;
  if (draft->scratch.failed || version_validity(scheme, text) != ORDERED) {
    return false;
  }
  struct bound point = bound_at(scheme, text, EDGE_BEFORE);
  return interval_holds(interval, &point);
}

static void add_padded(struct buffer *out, span numbers, size_t zeros,
                       const char *last) {
  buffer_add_span(out, numbers);
  while (zeros-- > 0) buffer_add_string(out, ".0");
  buffer_add_string(out, last);
}

/* Try the plain versions nearest to some numbers, which for 1.2 are 1.2, 1.2.0
 * and so on, 1.2.1, 1.2.0.1 and so on, and 1.3. Where leading zeros count, 1.00
 * or 1.01 comes soon after 1.0. */
static bool neighbour_lies_in(struct draft *draft, span numbers,
                              size_t most_zeros,
                              const struct interval *interval) {
  for (size_t zeros = 0; zeros <= most_zeros; zeros++) {
    add_padded(&draft->scratch, numbers, zeros, "");
    if (scratch_lies_in(draft, interval)) return true;
    add_padded(&draft->scratch, numbers, zeros, ".1");
    if (scratch_lies_in(draft, interval)) return true;
  }
  number_write_next(&draft->scratch, numbers);
  if (scratch_lies_in(draft, interval)) return true;
  add_padded(&draft->scratch, numbers, 0, "0");
  if (scratch_lies_in(draft, interval)) return true;
  add_padded(&draft->scratch, numbers, 0, "1");
  return scratch_lies_in(draft, interval);
}

/* Try the shorter versions too, which for 1.2.3 are 1 and 2, 1.2 and 1.3. A
 * user's grammar may take 2 but not 2.0.0. And where a dash is stronger than a
 * dot, the first plain version after 1.2-x is 2. */
static bool shorter_lies_in(struct draft *draft, span numbers,
                            const struct interval *interval) {
  size_t tried = 0;
  for (const char *at = numbers.at; at != numbers.end && tried < MAX_PADDING;
       at++) {
    if (*at != '.') continue;
    span shorter = {numbers.at, at};
    buffer_add_span(&draft->scratch, shorter);
    if (scratch_lies_in(draft, interval)) return true;
    number_write_next(&draft->scratch, shorter);
    if (scratch_lies_in(draft, interval)) return true;
    tried++;
  }
  return false;
}

/* Add a bound's plain part, and go on as if each separator after it were a dot.
 * In some schemes 1.1-10 is 1.1.10, and .1 is 0.1. */
static void add_with_dots(struct buffer *out, const struct bound *bound) {
  buffer_add_span(out, plain_part(bound));
  if (bound_open(bound)) return;
  span rest = {numbers_of(bound).end, bound_version(bound).end};
  for (size_t added = 0; added < MAX_PADDING && !span_empty(rest); added++) {
    if (ascii_letter(*rest.at++)) return;
    buffer_add_char(out, '.');
    number_write(out, text_take_ascii(&rest, CHAR_DIGIT));
  }
}

static bool dotted_neighbour_lies_in(struct draft *draft, size_t most_zeros,
                                     const struct interval *interval) {
  char storage[64];
  struct buffer dotted = BUFFER_ON(storage);
  add_with_dots(&dotted, &interval->lower);
  draft->no_memory |= dotted.failed;
  span numbers = buffer_span(&dotted);
  bool found = !dotted.failed &&
               (neighbour_lies_in(draft, numbers, most_zeros, interval) ||
                shorter_lies_in(draft, numbers, interval));
  buffer_free(&dotted);
  return found;
}

bool plain_between(struct draft *draft, struct bound a, struct bound b) {
  int order = bound_compare(&a, &b);
  if (order == 0) return false;
  struct interval interval = {order < 0 ? a : b, order < 0 ? b : a};
  size_t most_zeros =
      LEADING_PART_COUNT + numbers_count(numbers_of(&interval.upper));
  if (most_zeros > MAX_PADDING) most_zeros = MAX_PADDING;
  return interval.upper.edge == EDGE_TOP ||
         neighbour_lies_in(draft, plain_part(&a), most_zeros, &interval) ||
         neighbour_lies_in(draft, plain_part(&b), most_zeros, &interval) ||
         dotted_neighbour_lies_in(draft, most_zeros, &interval);
}
