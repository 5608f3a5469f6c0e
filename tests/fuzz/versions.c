/* Three versions: the laws of the order, and all that takes a version apart. */
#include "../../ext/core/compare.h"
#include "../../ext/core/parts.h"
#include "../../ext/judgement/judgement.h"
#include "../c/core_host.h"
#include "../c/laws.h"
#include "fuzz.h"

static void check_items(const struct scheme *scheme, span text) {
  span parts[MAX_PARTS];
  struct buffer items = {0};
  version_split(scheme, text, parts);
  version_items(scheme, text, &items);
  const struct item *list = items.data;
  const char *at = text.at;
  for (size_t i = 0; i < items.size / sizeof *list; i++) {
    span separator = {at, list[i].text.at};
    REQUIRE(separator.at <= separator.end);
    if (i == 0 && scheme->take_epoch) text_skip_letter(&separator, 'v');
    text_take(&separator, CHAR_OTHER);
    REQUIRE(span_empty(separator));
    at = list[i].text.end;
  }
  REQUIRE(at == text.end);
  buffer_free(&items);
}

static void check_sample(const struct sample *sample) {
  const struct scheme *scheme = sample->scheme;
  span text = text_trim(sample->text);
  REQUIRE(sample_agrees(sample));
  for (span key = buffer_span(&sample->key); !span_empty(key); key.at++) {
    REQUIRE(ascii_graphic(*key.at) && !strchr("\"'`,;|\\", *key.at));
  }
  if (version_validity(scheme, text) == INVALID) {
    struct problem problem = {0};
    version_explain(scheme, text, &problem);
    REQUIRE(strstr(problem.message, "expected") != NULL);
  } else {
    check_items(scheme, text);
  }
  if (sample->ordered) {
    REQUIRE(scheme->quality(scheme, text) <= QUALITY_RELEASE);
    struct release_traits traits;
    REQUIRE(release_traits_read(&traits, scheme, text));
    const char *step;
    REQUIRE(
        judge_upgrade(traits.scheme, traits.text, traits.text, false, &step));
    REQUIRE(step == NULL);
    REQUIRE(scheme->free_form || span_empty(traits.flavour));
    release_traits_free(&traits);
  }
}

/* Keys are in a total order, so agreeing with them on each pair, both ways, is
 * antisymmetry and transitivity too. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  for (size_t s = 0; test_scheme(s); s++) {
    span input = span_of((const char *)data, size);
    struct sample samples[3];
    for (size_t i = 0; i < 3; i++) {
      sample_open(&samples[i], test_scheme(s), take_line(&input));
      check_sample(&samples[i]);
    }
    for (size_t i = 0; i < 9; i++) {
      const struct sample *a = &samples[i / 3];
      const struct sample *b = &samples[i % 3];
      REQUIRE(pair_agrees(a, b));
      REQUIRE(compare_plainly(a->scheme, a->text, b->text) ==
              text_compare_bytes(buffer_span(&a->key), buffer_span(&b->key)));
    }
    for (size_t i = 0; i < 3; i++) sample_close(&samples[i]);
  }
  return 0;
}
