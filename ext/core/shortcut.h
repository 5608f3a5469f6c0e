/* Three ways to order versions without reading tokens. Each gives up, with 0,
 * on anything unusual. A scheme that uses one says why it is sound there, and
 * the tests hold the result to compare_plainly(). */
#ifndef VERSIONS_SHORTCUT_H
#define VERSIONS_SHORTCUT_H

#include "../base/eight.h"
#include "scheme.h"

/* Order two texts by their first eight bytes, with no branch that is hard to
 * predict. That works if they share digits and dots up to where
 *
 *   - both have a number, with no leading zero, that ends within those bytes;
 * or
 *   - one ends or has a dash, and the other has a dot and a digit over 0.
 *
 * So a scheme must compare its leading numbers first, and rank the end and a
 * dash under a further one. A `mark` after the first number makes that an
 * epoch. */
static ALWAYS_INLINE int eight_order(span a, span b, char mark) {
  uint64_t x = eight_bytes(a);
  uint64_t y = eight_bytes(b);
  if (x == y || (x | y) & ALL_FLAGS) return 0;
  uint64_t fork = first_flag(flag_unequal(x, y));
  uint64_t before = fork - 1;
  uint64_t x_other = flag_non_digits(x);
  uint64_t y_other = flag_non_digits(y);
  uint64_t x_end = first_flag(x_other & ~before);
  uint64_t y_end = first_flag(y_other & ~before);

  uint64_t unsure = x_other & flag_unequal(x, EACH_BYTE('.')) & before;
  if (mark) {
    uint64_t x_plain = flag_unequal(x, EACH_BYTE(mark));
    uint64_t y_plain = flag_unequal(y, EACH_BYTE(mark));
    unsure = (unsure & x_plain) | (~x_plain & x_end) | (~y_plain & y_end);
  }
  uint64_t starts = x_other << 8 | 0x80; /* the same in both, up to the fork */
  uint64_t x_zeros = ~flag_unequal(x, EACH_BYTE('0')) & ~x_other >> 8;
  uint64_t y_zeros = ~flag_unequal(y, EACH_BYTE('0')) & ~y_other >> 8;
  unsure |= (x_zeros | y_zeros) & starts & (before | fork);
  unsure |= (x_other | y_other) & starts & fork; /* one has no number there */
  if (unsure | (x_end == 0) | (y_end == 0)) return 0;

  uint64_t byte = 2 * fork - (fork >> 7);
  if ((x_end | y_end) != fork) {
    return 2 * ORDER(x_end, y_end) + ORDER(x & byte, y & byte);
  }
  uint64_t higher = (x & byte) > (y & byte) ? x : y;
  uint64_t lower = (x ^ y ^ higher) & byte;
  uint64_t next =
      ~flag_non_digits(higher) & flag_unequal(higher, EACH_BYTE('0'));
  bool sure = (higher & byte) == (EACH_BYTE('.') & byte) &&
              (next & fork << 8) &&
              (lower == 0 || lower == (EACH_BYTE('-') & byte));
  return sure ? ORDER(x & byte, y & byte) : 0;
}

/* eight_order(), for any scheme. */
static ALWAYS_INLINE int glance_order(const struct scheme *scheme, span a,
                                      span b) {
  if (!scheme->ordered_at_a_glance) return 0;
  if (scheme->takes_v) {
    a.at += byte_at(a, 0) == 'v';
    b.at += byte_at(b, 0) == 'v';
  }
  return eight_order(a, b, scheme->epoch_mark);
}

/* Where two texts first differ. */
struct fork {
  size_t at;
  size_t number; /* where the digits that run up to it start */
  bool mixed;    /* not all before it is digits and dots */
  bool absent;   /* the texts are the same */
};

static inline struct fork fork_find(span a, span b) {
  size_t most = span_size(a) < span_size(b) ? span_size(a) : span_size(b);
  struct fork fork = {0};
  for (; fork.at < most && a.at[fork.at] == b.at[fork.at]; fork.at++) {
    bool digit = ascii_digit(a.at[fork.at]);
    fork.number = digit ? fork.number : fork.at + 1;
    fork.mixed |= (digit | (a.at[fork.at] == '.')) == 0;
  }
  fork.absent = fork.at == span_size(a) && fork.at == span_size(b);
  return fork;
}

/* If both texts have a number at the fork, and those differ, order them: the
 * longer is the greater, or else the one with the greater digit at the fork.
 * That fails for a leading zero or a digit of another script. A lone 0 counts
 * only behind digits and dots, for elsewhere it may be mere padding. & and |
 * stand where a branch would often be mispredicted. */
static inline int fork_order(span a, span b, struct fork fork) {
  size_t end = fork.at;
  while (ascii_digit(byte_at(a, end)) && ascii_digit(byte_at(b, end))) end++;
  char a_next = byte_at(a, end);
  char b_next = byte_at(b, end);
  if (end == fork.number || (a_next | b_next) & 0x80) return 0;

  bool a_longer = ascii_digit(a_next);
  bool b_longer = ascii_digit(b_next);
  bool no_zeros = fork.mixed | (end > fork.number + 1);
  bool a_unsure = (a.at[fork.number] == '0') & (no_zeros | a_longer);
  bool b_unsure = (b.at[fork.number] == '0') & (no_zeros | b_longer);
  if (a_unsure | b_unsure) return 0;
  int digits = end > fork.at ? a.at[fork.at] - b.at[fork.at] : 0;
  return 16 * (a_longer - b_longer) + digits;
}

/* Order two ASCII versions by their tokens from the last mark before the fork
 * on. That works where a mark and what follows it give the same tokens on their
 * own. */
PRIVATE int compare_from_fork(const struct scheme *scheme, span a, span b,
                              struct fork fork);

/* A text's lead is its first three numbers in one integer, with 0 for an absent
 * one. A scheme that sets `ordered_by_lead` promises that of two ORDERED
 * versions, the one with the lower lead is the lower. That holds if it compares
 * those numbers first, and ranks whatever stands in the place of one (a word, a
 * dash, the end) under every number over 0. */
#define NO_LEAD 0
#define LEAD_DIGITS 6
#define LEAD_BITS 20

/* Consume the numbers and return the lead. There is none if the text starts
 * otherwise, if a number is long, or if a non-ASCII digit may follow. */
static inline uint64_t take_lead(span *text) {
  span rest = *text;
  if (!ascii_digit(byte_at(rest, 0))) return NO_LEAD;
  uint64_t lead = 1;
  int left = LEADING_PART_COUNT;
  do {
    const char *start = rest.at;
    uint32_t number = 0;
    while (!span_empty(rest) && ascii_digit(*rest.at)) {
      number = number * 10 + (uint32_t)(*rest.at++ - '0');
    }
    if (rest.at - start > LEAD_DIGITS) return NO_LEAD;
    lead = lead << LEAD_BITS | number;
  } while (--left > 0 && text_skip_char(&rest, '.'));
  if (byte_at(rest, 0) & 0x80) return NO_LEAD;
  *text = rest;
  return lead << LEAD_BITS * left;
}

static inline uint64_t lead_of(span text) {
  return take_lead(&text);
}

static inline int lead_order(uint64_t a, uint64_t b) {
  return a == NO_LEAD || b == NO_LEAD ? 0 : ORDER(a, b);
}

#endif
