/* Two ranges, a version and options: matching, keys and algebra must agree. */
#include "../../ext/core/compare.h"
#include "../../ext/range/enclosure.h"
#include "../../ext/range/kind.h"
#include "../../ext/range/lossy.h"
#include "../../ext/range/rangify.h"
#include "../../ext/schemes/any_range.h"
#include "../c/core_host.h"
#include "fuzz.h"
#include "range_input.h"
#include "seeking.h"

/* Would a seek in a collated index find a version that the range admits? */
static void check_enclosure(const struct range *range, span version) {
  struct buffer start = {0};
  struct buffer end = {0};
  struct interval extent = range_extent(range);
  enclose_from_below(&start, &extent.lower);
  enclose_from_above(&end, &extent.upper);
  REQUIRE(compare_plainly(range->scheme, buffer_span(&start), version) <= 0);
  REQUIRE(end.size == 0 ||
          compare_plainly(range->scheme, version, buffer_span(&end)) <= 0);
  buffer_free(&start);
  buffer_free(&end);
}

/* Parse a range, and check its matching against its keys. */
static bool read_range(struct range *range, struct options options, span text,
                       const struct sample *version) {
  struct problem problem = {0};
  if (!any_range_parse(&test_schemes, range, version->scheme, options, text,
                       &problem)) {
    return false;
  }
  REQUIRE(range_kind(range) != NULL);
  bool matches = version->ordered && range_contains(range, version->bound.text);
  if (matches) check_enclosure(range, version->bound.text);
  intervals_merge(&range->intervals);
  intervals_merge(&range->prereleases);
  REQUIRE(matches == lists_hold(range, version) ||
          (range->filter.is_active && !matches));
  return true;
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
  REQUIRE(lists_hold(result, version) == holds);
  struct buffer text = {0};
  struct range again = {0};
  struct problem problem = {0};
  if (!range_empty(result) && lossy_write(&text, result, &problem) &&
      !may_read_otherwise(buffer_span(&text))) {
    REQUIRE(read_range(&again, DEFAULT_OPTIONS, buffer_span(&text), version));
    REQUIRE(lossy_prepare_relation(&again, result));
    REQUIRE(range_same(&again, result));
  }
  range_free(&again);
  buffer_free(&text);
}

static void check_rangify(const struct sample *version) {
  struct buffer text = {0};
  struct range range = {0};
  struct problem problem = {0};
  span source = text_trim(version->text);
  bool parsed = any_range_parse(&test_schemes, &range, version->scheme,
                                DEFAULT_OPTIONS, source, &problem);
  span subject;
  if (rangify_subject(version->scheme, source, parsed ? &range : NULL, &problem,
                      &subject) &&
      subject.at) {
    rangify_version(&text, version->scheme, subject, true);
  }
  if (text.size > 0) {
    REQUIRE(read_range(&range, DEFAULT_OPTIONS, buffer_span(&text), version));
  }
  range_free(&range);
  buffer_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  for (size_t s = 0; test_scheme(s); s++) {
    struct range_input input;
    range_input_open(&input, test_scheme(s), span_of((const char *)data, size));
    const struct sample *version = &input.version;
    struct range a = {0};
    struct range b = {0};
    struct range result = {0};
    if (read_range(&a, input.options, input.a, version) &&
        read_range(&b, input.options, input.b, version) && !a.is_set &&
        !b.is_set) {
      REQUIRE(lossy_take(&a) && lossy_take(&b));
      bool in_a = lists_hold(&a, version);
      bool in_b = lists_hold(&b, version);
      REQUIRE(lossy_intersect(&result, &a, &b));
      REQUIRE(range_overlaps(&a, &b) == !range_empty(&result));
      check_result(&result, version, in_a && in_b);
      REQUIRE(lossy_unite(&result, &a, &b));
      REQUIRE(range_covers(&a, &b) == range_covers(&a, &result));
      check_result(&result, version, in_a || in_b);
    }
    check_rangify(version);
    range_free(&a);
    range_free(&b);
    range_free(&result);
    range_input_close(&input);
  }
  return 0;
}
