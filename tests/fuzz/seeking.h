/* What an index seek on the keys of a range's intervals would find. */
#ifndef TESTS_SEEKING_H
#define TESTS_SEEKING_H

#include "../../ext/range/range.h"
#include "../c/check.h"
#include "../c/laws.h"

static inline bool key_reaches(const struct sample *version,
                               const struct bound *bound) {
  struct buffer key = {0};
  bound_write_key(&key, bound);
  bool reaches =
      text_compare_bytes(buffer_span(&version->key), buffer_span(&key)) >= 0;
  buffer_free(&key);
  return reaches;
}

/* Would an index seek on the keys of a merged list find the version? */
static inline bool seek_finds(const struct intervals *list,
                              const struct sample *version) {
  int found = 0;
  for (size_t i = 0; i < intervals_count(list); i++) {
    const struct interval *interval = intervals_at(list, i);
    found += key_reaches(version, &interval->lower) &&
             !key_reaches(version, &interval->upper);
  }
  REQUIRE(found <= 1);
  return found == 1;
}

/* The same for the list that has versions of this one's kind. */
static inline bool lists_hold(const struct range *range,
                              const struct sample *version) {
  const struct scheme *scheme = range->scheme;
  bool is_prerelease =
      version->ordered &&
      scheme->quality(scheme, version->bound.text) != QUALITY_RELEASE;
  return seek_finds(
      is_prerelease ? range_prereleases(range) : &range->intervals, version);
}

#endif
