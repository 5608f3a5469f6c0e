/* The first eight bytes of a text as one integer, with the first byte lowest on
 * any machine, and tests on all eight at once. A test returns flags: it sets
 * the top bit of each byte that passes. */
#ifndef VERSIONS_PREFIX8_H
#define VERSIONS_PREFIX8_H

#include "text.h"

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (uint8_t)(byte))
#define ALL_FLAGS EACH_BYTE(0x80)

/* Compilers turn this into a single load. */
static inline uint64_t load_four_bytes(const char *at) {
  const unsigned char *bytes = (const unsigned char *)at;
  return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 |
         (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

/* Load the first eight bytes, with 0 for those past the end. A short text is
 * read by loads that overlap, so that none reads past its end. */
static inline uint64_t prefix8_load(span text) {
  size_t size = span_size(text);
  if (size >= 4) {
    size_t last = (size < 8 ? size : 8) - 4;
    return load_four_bytes(text.at) | load_four_bytes(text.at + last)
                                          << 8 * last;
  }
  if (size == 0) return 0;
  const unsigned char *bytes = (const unsigned char *)text.at;
  return bytes[0] | (uint64_t)bytes[size / 2] << 8 * (size / 2) |
         (uint64_t)bytes[size - 1] << 8 * (size - 1);
}

/* Are two texts the same bytes? */
static inline bool text_same(span a, span b) {
  size_t size = span_size(a);
  return ((prefix8_load(a) ^ prefix8_load(b)) | (size ^ span_size(b))) == 0 &&
         (size <= 8 || memcmp(a.at + 8, b.at + 8, size - 8) == 0);
}

/* Flag the bytes that differ, and the bytes that are not digits. Adding a
 * constant makes just those bytes overflow into their top bit. The input must
 * be ASCII, so that no sum carries into the next byte. */
static inline uint64_t flag_unequal(uint64_t bytes, uint64_t others) {
  return ((bytes ^ others) + EACH_BYTE(0x7F)) & ALL_FLAGS;
}

static inline uint64_t flag_non_digits(uint64_t bytes) {
  return ((bytes ^ EACH_BYTE('0')) + EACH_BYTE(0x80 - 10)) & ALL_FLAGS;
}

/* The first of some flags, or 0. */
static inline uint64_t first_flag(uint64_t flags) {
  return flags & (0 - flags);
}

#endif
