/* Two ranges or sets, a version and options. Each result of the algebra must
 * hold the version as logic says, also after its text has been read again, or
 * written for another program. A line that starts with a brace is a set of
 * whichever scheme is being tried. */
#include "../../ext/core/epoch_and_numbers.h"
#include "../../ext/range/algebra.h"
#include "../../ext/range/between.h"
#include "../../ext/range/series.h"
#include "../../ext/range/set_text.h"
#include "../../ext/range/writer/native.h"
#include "../../ext/range/writer/vers_writer.h"
#include "../c/core_host.h"
#include "fuzz.h"
#include "range_input.h"
#include "seeking.h"

static bool read_set(struct range *set, const struct scheme *scheme,
                     struct options options, span line) {
  struct buffer text = {0};
  struct problem problem = {0};
  if (byte_at(line, 0) == '{') buffer_add_string(&text, scheme->name);
  buffer_add_span(&text, line);
  bool ok = any_range_parse(&test_schemes, set, scheme, options,
                            buffer_span(&text), &problem) &&
            range_make_set(set, &problem);
  buffer_free(&text);
  return ok;
}

static bool set_holds(const struct range *set, const struct sample *version) {
  bool holds = version->ordered && range_contains(set, version->bound.text);
  REQUIRE(holds == lists_hold(set, version));
  return holds;
}

/* Read a set's text, write it for another program, and read that. Returns false
 * if it can't be written. */
static bool write_and_read(struct range *written, const struct scheme *scheme,
                           span set_text, bool as_vers) {
  struct range set = {0};
  struct buffer text = {0};
  struct problem problem = {0};
  REQUIRE(read_set(&set, scheme, DEFAULT_OPTIONS, set_text));
  bool ok = as_vers ? write_vers(&text, &set, &problem)
                    : write_native(&text, &set, &problem);
  REQUIRE(!ok ||
          any_range_parse(&test_schemes, written, scheme, DEFAULT_OPTIONS,
                          buffer_span(&text), &problem));
  range_free(&set);
  buffer_free(&text);
  return ok;
}

/* Writing is slow, so each input is written in just one scheme. */
static const struct scheme *scheme_to_write;

/* Both notations agree with a set about a plain version. */
static void check_written(span set_text, const struct sample *version,
                          bool holds) {
  const struct scheme *scheme = version->scheme;
  if (scheme != scheme_to_write) return;
  bool is_plain = version->ordered && numbers_only(version->bound.text);
  struct range written = {0};
  int notations = scheme->types[0] ? 2 : 1;
  for (int i = 0; i < notations; i++) {
    if (write_and_read(&written, scheme, set_text, i > 0) && is_plain) {
      REQUIRE(range_contains(&written, version->bound.text) == holds);
    }
  }
  range_free(&written);
}

static void check_set(struct range *set, const struct sample *version,
                      bool holds) {
  struct buffer text = {0};
  struct buffer text_again = {0};
  struct range again = {0};
  struct problem problem = {0};
  REQUIRE(set_holds(set, version) == holds);
  REQUIRE(set_write(&text, set, &problem));
  REQUIRE(read_set(&again, set->scheme, DEFAULT_OPTIONS, buffer_span(&text)));
  REQUIRE(set_holds(&again, version) == holds);
  REQUIRE(set_write(&text_again, &again, &problem));
  REQUIRE(text_same(buffer_span(&text), buffer_span(&text_again)));
  check_written(buffer_span(&text), version, holds);
  range_free(&again);
  buffer_free(&text);
  buffer_free(&text_again);
}

static void check_algebra(struct range *a, struct range *b,
                          const struct sample *version) {
  struct range result = {0};
  bool in_a = set_holds(a, version);
  bool in_b = set_holds(b, version);
  REQUIRE(range_intersect(&result, a, b));
  check_set(&result, version, in_a && in_b);
  REQUIRE(range_unite(&result, a, b));
  check_set(&result, version, in_a || in_b);
  REQUIRE(range_subtract(&result, a, b));
  check_set(&result, version, in_a && !in_b);
  REQUIRE(range_invert(&result, a));
  check_set(&result, version, version->ordered && !in_a);
  range_free(&result);
}

/* Any version can be a bound, and is in its own series. */
static void check_version(const struct sample *version) {
  struct range set = {.scheme = version->scheme};
  struct problem problem = {0};
  struct given_bound bound = {version->bound.text, true};
  if (!text_has(bound.text, "*") && set_between(&set, bound, bound, &problem)) {
    check_set(&set, version, true);
  }
  for (size_t count = 1; count <= LEADING_PART_COUNT; count++) {
    REQUIRE(series_of_version(&set, version->scheme, bound.text, count));
    if (!range_empty(&set)) check_set(&set, version, true);
  }
  range_free(&set);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  scheme_to_write = test_scheme(size % test_scheme_count());
  for (size_t s = 0; test_scheme(s); s++) {
    struct range_input input;
    range_input_open(&input, test_scheme(s), span_of((const char *)data, size));
    const struct sample *version = &input.version;
    struct range a = {0};
    struct range b = {0};
    if (read_set(&a, version->scheme, input.options, input.a) &&
        read_set(&b, version->scheme, input.options, input.b)) {
      check_algebra(&a, &b, version);
    }
    if (version->ordered) check_version(version);
    range_free(&a);
    range_free(&b);
    range_input_close(&input);
  }
  return 0;
}
