/* Ordering two versions by their first eight bytes, as two 64-bit integers.
 *
 * Most pairs differ early, in a number. A loop over the bytes would find that
 * too, but its branches are hard to predict. Without this, a collated sort of a
 * million real versions was measured to take 6% to 14% longer, depending on the
 * scheme.
 *
 * Each step works on flags, one for each byte (base/prefix8.h). Below, ^ is a
 * flag that is set, and _ is the 0 that stands for a byte past the end.
 *
 *                       1.2.9 and 1.2.10          1.2 and 1.2.1
 *     a                 1 . 2 . 9 _ _ _           1 . 2 _ _ _ _ _
 *     b                 1 . 2 . 1 0 _ _           1 . 2 . 1 _ _ _
 *     1. difference             ^                       ^
 *     2. a's number_end           ^                     ^
 *        b's number_end             ^                   ^
 *     3. unusual?       no                        no
 *     4. order          b's number ends later,    both end at the difference,
 *                       so it is greater          and b goes on with .1
 *
 * This is sound for a scheme that compares its leading numbers first, and that
 * sorts the end before a further number that is not 0. It must sort a dash
 * before such a number too, unless it says `dash_like_dot`. */
#ifndef VERSIONS_PREFIX8_COMPARE_H
#define VERSIONS_PREFIX8_COMPARE_H

#include "../base/prefix8.h"
#include "scheme.h"

struct prefix8 {
  uint64_t bytes;
  uint64_t non_digits; /* flags */
  uint64_t number_end; /* the first of those from the difference on, or 0 */
};

/* Step 2. `difference` is the flag of the first byte at which the texts differ,
 * so difference - 1 covers all the bytes before it. */
static ALWAYS_INLINE struct prefix8 prefix8_scan(uint64_t bytes,
                                                 uint64_t difference) {
  uint64_t non_digits = flag_non_digits(bytes);
  return (struct prefix8){bytes, non_digits,
                          first_flag(non_digits & ~(difference - 1))};
}

/* Step 3. Flag what the texts share that is neither a digit nor a dot. They may
 * share an epoch, but the numbers that differ must not be epochs themselves. */
static ALWAYS_INLINE uint64_t flag_other_text(struct prefix8 a,
                                              struct prefix8 b,
                                              uint64_t difference,
                                              char epoch_mark) {
  uint64_t other =
      a.non_digits & flag_unequal(a.bytes, EACH_BYTE('.')) & (difference - 1);
  if (!epoch_mark) return other;
  uint64_t a_unmarked = flag_unequal(a.bytes, EACH_BYTE(epoch_mark));
  uint64_t b_unmarked = flag_unequal(b.bytes, EACH_BYTE(epoch_mark));
  return (other & a_unmarked) | (~a_unmarked & a.number_end) |
         (~b_unmarked & b.number_end);
}

/* Flag each 0 that another digit follows. A shift right by 8 moves each flag to
 * the byte before, and a shift left to the byte after. */
static ALWAYS_INLINE uint64_t flag_zeros_before_digits(struct prefix8 text) {
  return ~flag_unequal(text.bytes, EACH_BYTE('0')) & ~text.non_digits >> 8;
}

/* Step 3. Flag a number with a leading zero, as in 1.02, and one that is
 * missing at the difference, as in 1.x. Only length and digits order the rest.
 */
static ALWAYS_INLINE uint64_t flag_odd_numbers(struct prefix8 a,
                                               struct prefix8 b,
                                               uint64_t difference) {
  /* Up to the difference, these are the same in both texts. */
  uint64_t number_starts = a.non_digits << 8 | 0x80;
  uint64_t zeros = flag_zeros_before_digits(a) | flag_zeros_before_digits(b);
  uint64_t leading_zeros = zeros & ((difference - 1) | difference);
  uint64_t missing = (a.non_digits | b.non_digits) & difference;
  return (leading_zeros | missing) & number_starts;
}

/* All eight bits of the byte that has a flag. */
static ALWAYS_INLINE uint64_t byte_mask(uint64_t flag) {
  return 2 * flag - (flag >> 7);
}

/* Step 4, if the numbers differ. The longer one is the greater, and of two that
 * are equally long, the one with the greater digit at the difference. */
static ALWAYS_INLINE int
prefix8_order_numbers(struct prefix8 a, struct prefix8 b, uint64_t difference) {
  uint64_t byte = byte_mask(difference);
  return 2 * ORDER(a.number_end, b.number_end) +
         ORDER(a.bytes & byte, b.bytes & byte);
}

/* Step 4, if the texts differ just after a number. If one goes on with a dot
 * and a digit from 1 to 9, and the other ends or has a dash, the first is the
 * greater. In ASCII too, a dot is greater than those two. */
static ALWAYS_INLINE int prefix8_order_separators(uint64_t a, uint64_t b,
                                                  uint64_t difference,
                                                  bool dash_like_dot) {
  uint64_t byte = byte_mask(difference);
  uint64_t greater = (a & byte) > (b & byte) ? a : b;
  uint64_t lesser_byte = (a ^ b ^ greater) & byte;
  uint64_t one_to_nine =
      ~flag_non_digits(greater) & flag_unequal(greater, EACH_BYTE('0'));
  bool weak_dash = !dash_like_dot && lesser_byte == (EACH_BYTE('-') & byte);
  bool sure = (greater & byte) == (EACH_BYTE('.') & byte) &&
              (one_to_nine & difference << 8) &&
              (lesser_byte == 0 || weak_dash);
  return sure ? ORDER(a & byte, b & byte) : 0;
}

/* The order of two texts, as a sign, or 0 if their first eight bytes don't
 * tell. The last two arguments are those of struct fast_paths. */
static ALWAYS_INLINE int prefix8_compare_with(span a_text, span b_text,
                                              char epoch_mark,
                                              bool dash_like_dot) {
  uint64_t a_bytes = prefix8_load(a_text);
  uint64_t b_bytes = prefix8_load(b_text);
  bool all_ascii = ((a_bytes | b_bytes) & ALL_FLAGS) == 0;
  if (a_bytes == b_bytes || !all_ascii) return 0;

  uint64_t difference = first_flag(flag_unequal(a_bytes, b_bytes));
  struct prefix8 a = prefix8_scan(a_bytes, difference);
  struct prefix8 b = prefix8_scan(b_bytes, difference);

  /* | in place of || makes one branch of these. A number that runs past the
   * eighth byte has no number_end. */
  if (flag_other_text(a, b, difference, epoch_mark) |
      flag_odd_numbers(a, b, difference) | (a.number_end == 0) |
      (b.number_end == 0)) {
    return 0;
  }
  if ((a.number_end | b.number_end) != difference) {
    return prefix8_order_numbers(a, b, difference);
  }
  return prefix8_order_separators(a_bytes, b_bytes, difference, dash_like_dot);
}

/* The same for the usual scheme, which has no epochs and a weak dash. */
static ALWAYS_INLINE int prefix8_compare(span a, span b) {
  return prefix8_compare_with(a, b, 0, false);
}

/* prefix8_compare(), if the scheme allows it. */
static ALWAYS_INLINE int scheme_prefix8_compare(const struct scheme *scheme,
                                                span a, span b) {
  if (!scheme->fast.by_prefix8) return 0;
  if (scheme->fast.takes_v) {
    a.at += byte_at(a, 0) == 'v';
    b.at += byte_at(b, 0) == 'v';
  }
  return prefix8_compare_with(a, b, scheme->fast.epoch_mark,
                              scheme->fast.dash_like_dot);
}

#endif
