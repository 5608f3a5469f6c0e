/* Numbers of any length, kept as the decimal digits that were written, in any
 * script. No digits at all count as 0. An underscore between two digits counts
 * for nothing. */
#ifndef VERSIONS_NUMBER_H
#define VERSIONS_NUMBER_H

#include "buffer.h"

/* Consume one digit and return its value. */
static inline int number_next_digit(span *digits) {
  uint32_t code = text_next(digits);
  text_skip_char(digits, '_');
  return code < 0x80 ? (int)code - '0' : unicode_digit(code);
}

/* The digits without leading zeros: empty for 0. */
static inline span number_significant(span digits) {
  span rest = digits;
  while (!span_empty(rest) && number_next_digit(&rest) == 0) digits = rest;
  return digits;
}

static inline bool number_is_zero(span digits) {
  return span_empty(number_significant(digits));
}

/* How many digits number_write() would add, or 0 for 0. */
PRIVATE size_t number_length(span digits);

PRIVATE int number_compare(span a, span b);

/* Consume the ASCII digits that each text starts with, and order those numbers.
 * If they differ, some of the digits may be left. */
static inline int number_take_and_compare(span *a, span *b) {
  text_skip_all(a, '0');
  text_skip_all(b, '0');
  int order = 0;
  for (; ascii_digit(byte_at(*a, 0)) && ascii_digit(byte_at(*b, 0));
       a->at++, b->at++) {
    if (order == 0) order = *a->at - *b->at;
  }
  int longer = ascii_digit(byte_at(*a, 0)) - ascii_digit(byte_at(*b, 0));
  return longer ? longer : order;
}

/* The same for all the numbers that they start with, where an absent one is 0.
 * Each text has its own separator between them. */
static inline int numbers_take_and_compare_by(span *a, char a_separator,
                                              span *b, char b_separator) {
  for (;;) {
    int order = number_take_and_compare(a, b);
    bool a_more = byte_at(*a, 0) == a_separator && ascii_digit(byte_at(*a, 1));
    bool b_more = byte_at(*b, 0) == b_separator && ascii_digit(byte_at(*b, 1));
    if (order != 0 || (!a_more && !b_more)) return order;
    a->at += a_more;
    b->at += b_more;
  }
}

static inline int numbers_take_and_compare(span *a, span *b) {
  return numbers_take_and_compare_by(a, '.', b, '.');
}

/* An underscore if that follows a text's first number, and else a dot. */
static inline char numbers_separator(span text) {
  while (ascii_digit(byte_at(text, 0))) text.at++;
  return byte_at(text, 0) == '_' ? '_' : '.';
}

/* If the text starts with any ASCII digits and then the mark, consume both and
 * return the digits. */
static inline span number_take_before(span *text, char mark) {
  span rest = *text;
  span digits = text_take_ascii(&rest, CHAR_DIGIT);
  if (!text_skip_char(&rest, mark)) return span_none();
  *text = rest;
  return digits;
}

/* Do that in two texts, and order the numbers. One that is absent is 0. */
static inline int number_take_and_compare_before(span *a, span *b, char mark) {
  span x = number_take_before(a, mark);
  span y = number_take_before(b, mark);
  return number_take_and_compare(&x, &y);
}

/* Some numbers up to the last that is not 0, but at least the first. */
static inline span numbers_significant(span numbers) {
  const char *end = numbers.end;
  while (end > numbers.at && (end[-1] == '0' || !ascii_digit(end[-1]))) end--;
  while (end < numbers.end && ascii_digit(*end)) end++;
  return (span){numbers.at, end};
}

#define INT64_DIGITS "9223372036854775807"
#define UINT64_DIGITS "18446744073709551615"
#define INT32_DIGITS "2147483647"

/* Is each of some dot-separated numbers at most the limit, which is digits? */
PRIVATE bool numbers_at_most(span numbers, const char *limit);

/* Set *value, unless the number is too large for it. */
PRIVATE bool number_to_integer(span digits, int64_t *value);

/* Add the number in ASCII, without leading zeros. */
PRIVATE void number_write(struct buffer *out, span digits);

/* Add the text with its last number raised by 1: `1.9` gives `1.10`. Returns
 * false, and adds nothing, if the text does not end in a number. */
PRIVATE bool number_write_next(struct buffer *out, span text);

/* Add a number that is not 0, less 1. */
PRIVATE void number_write_previous(struct buffer *out, span digits);

/* The dot-separated numbers that a text starts with: `1.2` of `1.2.x.3`. */
PRIVATE span numbers_leading(span text);

/* The same, but underscores may take the place of all the dots: `7_88_1`. */
PRIVATE span numbers_leading_with_underscores(span text);

/* Add a text, with a dot for each of the separators between its first numbers.
 */
PRIVATE void numbers_write_dotted(struct buffer *out, span text,
                                  const char *separators);

/* Consume and return the first of such numbers: empty when none is left. */
PRIVATE span numbers_next(span *numbers);

/* What is left of such numbers after the first `count`. */
PRIVATE span numbers_after(span numbers, size_t count);

/* Is the text nothing but dot-separated numbers, at least one? */
PRIVATE bool numbers_only(span text);

PRIVATE size_t numbers_count(span numbers);

/* How many of them a caret keeps: up to the first that is not 0, but no more
 * than `most`. */
PRIVATE size_t numbers_kept_by_caret(span numbers, size_t most);

/* Order two runs of such numbers, where an absent one is 0. */
PRIVATE int numbers_compare(span a, span b);

/* Add `count` of the numbers as number_write() does, with 0 for an absent one.
 * With `next`, the last is raised by 1. */
PRIVATE void numbers_write(struct buffer *out, span numbers, size_t count,
                           bool next);

#endif
