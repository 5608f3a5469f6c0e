/* Ordering two versions by the place where their texts first differ. */
#ifndef VERSIONS_FIRST_DIFFERENCE_H
#define VERSIONS_FIRST_DIFFERENCE_H

#include "../base/text.h"

/* For 1.2-rc15 and 1.2-rc17, `at` is 7, `number_start` is 6, and
 * `after_other_text` is true. */
struct first_difference {
  size_t at;
  size_t number_start;   /* of the digits that lead up to it */
  bool after_other_text; /* not all before it is digits and dots */
  bool none;             /* the texts are the same */
};

static inline struct first_difference first_difference(span a, span b) {
  size_t shared = span_size(a) < span_size(b) ? span_size(a) : span_size(b);
  struct first_difference found = {0};
  for (; found.at < shared && a.at[found.at] == b.at[found.at]; found.at++) {
    bool digit = ascii_digit(a.at[found.at]);
    found.number_start = digit ? found.number_start : found.at + 1;
    found.after_other_text |= (digit | (a.at[found.at] == '.')) == 0;
  }
  found.none = found.at == span_size(a) && found.at == span_size(b);
  return found;
}

/* If both texts have a number at the difference, order those. The longer number
 * is the greater, or else the one with the greater digit at the difference.
 *
 * Returns 0 for a leading zero, or a digit that is not ASCII. It also does for
 * a lone 0 after other text, which a scheme may drop, so that 1-ga.0 is 1. &
 * and | stand in for && and || where a branch would often be mispredicted. */
static inline int
compare_differing_numbers(span a, span b, struct first_difference difference) {
  size_t start = difference.number_start;
  size_t end = difference.at;
  while (ascii_digit(byte_at(a, end)) && ascii_digit(byte_at(b, end))) end++;
  char a_next = byte_at(a, end);
  char b_next = byte_at(b, end);
  if (end == start || (a_next | b_next) & 0x80) return 0;

  bool a_longer = ascii_digit(a_next);
  bool b_longer = ascii_digit(b_next);
  bool zero_is_odd = difference.after_other_text | (end > start + 1);
  bool a_unsure = (a.at[start] == '0') & (zero_is_odd | a_longer);
  bool b_unsure = (b.at[start] == '0') & (zero_is_odd | b_longer);
  if (a_unsure | b_unsure) return 0;
  int digits =
      end > difference.at ? a.at[difference.at] - b.at[difference.at] : 0;
  return 16 * (a_longer - b_longer) + digits; /* 16 outweighs any digits */
}

#endif
