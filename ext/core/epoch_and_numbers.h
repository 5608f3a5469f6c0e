/* The start of a version: its epoch and its leading numbers. In 2:1.4.0-rc1,
 * those are 2 and 1.4.0. */
#ifndef VERSIONS_EPOCH_AND_NUMBERS_H
#define VERSIONS_EPOCH_AND_NUMBERS_H

#include "../base/number.h"
#include "scheme.h"

struct epoch_and_numbers {
  span epoch;   /* its digits, without the : or ! that follows. May be empty */
  span numbers; /* with the dots or underscores between them */
};

static inline struct epoch_and_numbers
read_epoch_and_numbers(const struct scheme *scheme, span text) {
  span epoch = scheme->take_epoch ? scheme->take_epoch(&text) : span_none();
  span numbers = scheme->takes_underscores
                     ? numbers_leading_with_underscores(text)
                     : numbers_leading(text);
  return (struct epoch_and_numbers){epoch, numbers};
}

/* Add an epoch that was read from a version, with its : or !, if there is one.
 */
static inline void write_epoch(struct buffer *out, span epoch) {
  if (span_empty(epoch)) return;
  number_write(out, epoch);
  buffer_add_char(out, *epoch.end);
}

/* Does the text end with its leading numbers, of which it has at least one? */
static inline bool is_only_numbers(const struct scheme *scheme, span text) {
  span numbers = read_epoch_and_numbers(scheme, text).numbers;
  return !span_empty(numbers) && numbers.end == text.end;
}

/* Do two versions have the same epoch and numbers? An absent number is 0. */
static inline bool same_epoch_and_numbers(const struct scheme *scheme, span a,
                                          span b) {
  struct epoch_and_numbers x = read_epoch_and_numbers(scheme, a);
  struct epoch_and_numbers y = read_epoch_and_numbers(scheme, b);
  return number_compare(x.epoch, y.epoch) == 0 &&
         numbers_compare(x.numbers, y.numbers) == 0;
}

#endif
