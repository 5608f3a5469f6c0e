/* Two ranges, a version and options: matching, keys and algebra must agree. */
#include "../../ext/core/compare.h"
#include "../../ext/range/algebra.h"
#include "../../ext/range/enclosure.h"
#include "../../ext/range/kind.h"
#include "../../ext/range/rangify.h"
#include "../../ext/schemes/any_range.h"
#include "../c/core_host.h"
#include "../c/laws.h"
#include "fuzz.h"

static bool key_reaches(const struct sample *version,
                        const struct bound *bound) {
  struct buffer key = {0};
  bound_write_key(&key, bound);
  bool reaches =
      text_compare_bytes(buffer_span(&version->key), buffer_span(&key)) >= 0;
  buffer_free(&key);
  return reaches;
}

/* Would an index seek on the keys of a merged list find the version? */
static bool seek_finds(const struct intervals *list,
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

/* Would a seek in a collated index find a version that the range admits? */
static void check_enclosure(const struct range *range, span version) {
  struct buffer start = {0};
  struct buffer end = {0};
  enclose_from_below(&start, &range_interval(range, 0)->lower);
  enclose_from_above(&end,
                     &range_interval(range, range_count(range) - 1)->upper);
  REQUIRE(compare_plainly(range->scheme, buffer_span(&start), version) <= 0);
  REQUIRE(end.size == 0 ||
          compare_plainly(range->scheme, version, buffer_span(&end)) <= 0);
  buffer_free(&start);
  buffer_free(&end);
}

/* Parse a range, and check its matching against its keys. */
static bool read_range(struct range *range, struct options options, span text,
                       const struct sample *version) {
  struct problem problem;
  if (!any_range_parse(range, version->scheme, options, text, &problem)) {
    return false;
  }
  REQUIRE(range_kind(range) != NULL);
  bool matches = version->ordered && range_contains(range, version->bound.text);
  if (matches) check_enclosure(range, version->bound.text);
  intervals_merge(&range->intervals);
  bool exact = !range->filter && range->prefixes.size == 0 &&
               options.quality == QUALITY_SNAPSHOT &&
               options.snapshots == SNAPSHOTS_ANY;
  REQUIRE(matches == seek_finds(&range->intervals, version) ||
          (!exact && !matches));
  return true;
}

/* Is the version in the set that the algebra sees? */
static bool set_holds(const struct range *range, const struct sample *version) {
  const struct scheme *scheme = range->scheme;
  bool is_prerelease =
      range->rule && version->ordered &&
      scheme->quality(scheme, version->bound.text) != QUALITY_RELEASE;
  return seek_finds(is_prerelease ? &range->prereleases : &range->intervals,
                    version);
}

/* A pinned version such as 1.max is something else as the bound of a union. */
static bool may_read_otherwise(span text) {
  struct buffer lower = {0};
  buffer_add_lower(&lower, text);
  bool found = text_has(buffer_span(&lower), ".max") ||
               text_has(buffer_span(&lower), ".min");
  buffer_free(&lower);
  return found;
}

static void check_result(struct range *result, const struct sample *version,
                         bool holds) {
  REQUIRE(set_holds(result, version) == holds);
  struct buffer text = {0};
  struct range again = {0};
  struct problem problem;
  if (!range_empty(result) && range_write(&text, result, &problem) &&
      !may_read_otherwise(buffer_span(&text))) {
    REQUIRE(read_range(&again, DEFAULT_OPTIONS, buffer_span(&text), version));
    REQUIRE(range_prepare(&again, result));
    REQUIRE(range_covers(&again, result) && range_covers(result, &again));
  }
  range_free(&again);
  buffer_free(&text);
}

static void check_rangify(const struct sample *version) {
  struct buffer text = {0};
  struct range range = {0};
  struct problem problem;
  span source = text_trim(version->text);
  bool parsed = any_range_parse(&range, version->scheme, DEFAULT_OPTIONS,
                                source, &problem);
  if (rangify(&text, version->scheme, source, parsed ? &range : NULL, true,
              &problem) &&
      text.size > 0) {
    REQUIRE(read_range(&range, DEFAULT_OPTIONS, buffer_span(&text), version));
  }
  range_free(&range);
  buffer_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  for (size_t s = 0; test_scheme(s); s++) {
    span input = span_of((const char *)data, size);
    span a_text = text_trim(take_line(&input));
    span b_text = text_trim(take_line(&input));
    struct sample version;
    sample_open(&version, test_scheme(s), take_line(&input));
    struct options options = DEFAULT_OPTIONS;
    struct problem problem;
    if (!options_parse(&options, input, &problem)) options = DEFAULT_OPTIONS;

    struct range a = {0};
    struct range b = {0};
    struct range result = {0};
    if (read_range(&a, options, a_text, &version) &&
        read_range(&b, options, b_text, &version)) {
      bool in_a = set_holds(&a, &version);
      bool in_b = set_holds(&b, &version);
      REQUIRE(range_prepare(&a, &b));
      REQUIRE(range_intersect(&result, &a, &b));
      REQUIRE(range_overlaps(&a, &b) == !range_empty(&result));
      check_result(&result, &version, in_a && in_b);
      REQUIRE(range_unite(&result, &a, &b));
      REQUIRE(range_covers(&a, &b) == range_covers(&a, &result));
      check_result(&result, &version, in_a || in_b);
    }
    check_rangify(&version);
    range_free(&a);
    range_free(&b);
    range_free(&result);
    sample_close(&version);
  }
  return 0;
}
