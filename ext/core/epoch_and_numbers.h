/* The start of a version: its epoch and its leading numbers. In 2:1.4.0-rc1,
 * those are 2 and 1.4.0. */
#ifndef VERSIONS_EPOCH_AND_NUMBERS_H
#define VERSIONS_EPOCH_AND_NUMBERS_H

#include "../base/number.h"
#include "dotted.h"

struct epoch_and_numbers {
  span v;       /* the letter, if the scheme keeps it. May be empty */
  span epoch;   /* its digits, without the : or ! that follows. May be empty */
  span numbers; /* with the dots or underscores between them */
};

static inline struct epoch_and_numbers
read_epoch_and_numbers(const struct scheme *scheme, span text) {
  const char *start = text.at;
  span epoch = scheme->take_epoch ? scheme->take_epoch(&text) : span_none();
  span v = {start, scheme->keeps_v ? text.at : start};
  span numbers = scheme->takes_underscores
                     ? numbers_leading_with_underscores(text)
                     : numbers_leading(text);
  return (struct epoch_and_numbers){v, epoch, numbers};
}

/* The same for the dotted form of a version, which may lie in the room. */
static inline struct epoch_and_numbers
read_dotted_numbers(const struct scheme *scheme, span text,
                    struct dotted_room *room) {
  return read_epoch_and_numbers(scheme, version_dotted(scheme, text, room));
}

/* Add what stands before the numbers: a `v` that is kept, or any epoch with its
 * : or !. */
static inline void write_before_numbers(struct buffer *out,
                                        struct epoch_and_numbers leading) {
  buffer_add_span(out, leading.v);
  if (span_empty(leading.epoch)) return;
  number_write(out, leading.epoch);
  buffer_add_char(out, *leading.epoch.end);
}

static inline struct epoch_and_numbers
without_zero_epoch(struct epoch_and_numbers leading) {
  if (number_is_zero(leading.epoch)) leading.epoch = span_none();
  return leading;
}

/* Does the text end with its leading numbers, of which it has at least one? */
static inline bool is_only_numbers(const struct scheme *scheme, span text) {
  span numbers = read_epoch_and_numbers(scheme, text).numbers;
  return !span_empty(numbers) && numbers.end == text.end;
}

/* Do two versions have the same epoch and numbers? An absent number is 0. */
static inline bool same_epoch_and_numbers(const struct scheme *scheme, span a,
                                          span b) {
  struct dotted_room rooms[2];
  struct epoch_and_numbers x = read_dotted_numbers(scheme, a, &rooms[0]);
  struct epoch_and_numbers y = read_dotted_numbers(scheme, b, &rooms[1]);
  return number_compare(x.epoch, y.epoch) == 0 &&
         numbers_compare(x.numbers, y.numbers) == 0;
}

#endif
