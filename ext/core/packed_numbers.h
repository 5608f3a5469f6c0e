/* A version's first three numbers packed into one integer, 20 bits each, with 0
 * for an absent one. So 1.2-rc1 gives the bits of 1, 2 and 0.
 *
 * A scheme that sets `by_packed_numbers` promises that if two ORDERED versions
 * give different integers, those order them. That holds if it compares these
 * numbers first, and sorts whatever stands in the place of one (a word, a dash,
 * the end) before every number but 0. */
#ifndef VERSIONS_PACKED_NUMBERS_H
#define VERSIONS_PACKED_NUMBERS_H

#include "scheme.h"

#define NOT_PACKED 0
#define PACKED_DIGITS 6
#define PACKED_BITS 20

/* Consume the numbers and pack them. Returns NOT_PACKED if the text starts
 * otherwise, if a number is too long, or if a non-ASCII digit may follow. */
static inline uint64_t take_packed_numbers(span *text) {
  span rest = *text;
  if (!ascii_digit(byte_at(rest, 0))) return NOT_PACKED;
  uint64_t packed = 1; /* this bit keeps 0.0.0 apart from NOT_PACKED */
  int left = LEADING_PART_COUNT;
  do {
    const char *start = rest.at;
    uint32_t number = 0;
    while (!span_empty(rest) && ascii_digit(*rest.at)) {
      number = number * 10 + (uint32_t)(*rest.at++ - '0');
    }
    if (rest.at - start > PACKED_DIGITS) return NOT_PACKED;
    packed = packed << PACKED_BITS | number;
  } while (--left > 0 && text_skip_char(&rest, '.'));
  if (byte_at(rest, 0) & 0x80) return NOT_PACKED;
  *text = rest;
  return packed << PACKED_BITS * left;
}

static inline uint64_t pack_numbers(span text) {
  return take_packed_numbers(&text);
}

static inline int compare_packed_numbers(uint64_t a, uint64_t b) {
  return a == NOT_PACKED || b == NOT_PACKED ? 0 : ORDER(a, b);
}

#endif
