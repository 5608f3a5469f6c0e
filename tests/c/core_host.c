#include "core_host.h"

#include "../../ext/schemes/list.h"
#include "../../ext/schemes/maven/custom.h"
#include "check.h"

enum {
  HOUSE,
  FLAT,
  HEAVY,
  CALENDAR,
  ALIASED,
  CUSTOM_COUNT
};

static void define_customs(struct custom *customs) {
  static const char *const names[] = {"house", "flat", "heavy", "calendar",
                                      "aliased"};
  static const struct qualifier house[] = {
      {"dev", 0}, {"QA", 1}, {"test", 1}, {"", 2}, {"ga", 2}, {"hotfix", 3}};
  struct problem problem = {0};
  for (size_t i = 0; i < CUSTOM_COUNT; i++) {
    REQUIRE(custom_start(&customs[i], span_from(names[i]), &problem));
  }
  customs[HOUSE].dialect.case_sensitive = true;
  customs[HOUSE].dialect.unknown_first = true;
  for (size_t i = 0; i < COUNT(house); i++) {
    REQUIRE(custom_add_qualifier(&customs[HOUSE], span_from(house[i].word),
                                 house[i].place, &problem));
  }
  customs[FLAT].dialect.dash = DASH_EQUAL;
  customs[HEAVY].dialect.dash = DASH_STRONGER;
  REQUIRE(custom_add_component(&customs[CALENDAR], span_from("year"),
                               span_from(""), COMPONENT_NUMBER, &problem));
  REQUIRE(custom_add_component(&customs[CALENDAR], span_from("month"),
                               span_from("."), COMPONENT_NUMBER, &problem));
  REQUIRE(custom_add_component(&customs[CALENDAR], span_from("channel"),
                               span_from("-"), COMPONENT_STRING, &problem));
  customs[CALENDAR].grammar.components[2].optional = true;
  for (size_t i = 0; i < ALIASED; i++) custom_finish(&customs[i]);

  static const char *const aliases[][2] = {
      {"x", "dev"}, {"rc", ""}, {"p", "b"}};
  custom_base_on_generic(&customs[ALIASED]);
  for (size_t i = 0; i < COUNT(aliases); i++) {
    REQUIRE(aliases_add(&customs[ALIASED].aliases, span_from(aliases[i][0]),
                        span_from(aliases[i][1]), &problem));
  }
}

size_t test_scheme_count(void) {
  size_t builtins = 0;
  while (builtin_scheme(builtins)) builtins++;
  return builtins + CUSTOM_COUNT;
}

const struct scheme *test_scheme(size_t i) {
  static struct custom customs[CUSTOM_COUNT];
  if (!customs[0].scheme.name) define_customs(customs);
  if (builtin_scheme(i)) return builtin_scheme(i);
  size_t count = test_scheme_count();
  return i < count ? &customs[i + CUSTOM_COUNT - count].scheme : NULL;
}

static const struct scheme *find_test_scheme(struct scheme_finder *self,
                                             span name) {
  (void)self;
  size_t i = 0;
  while (test_scheme(i) && !text_is_name(name, test_scheme(i)->name)) i++;
  return test_scheme(i);
}

struct scheme_finder test_schemes = {find_test_scheme};

span exact_copy(span text) {
  char *copy = malloc(span_size(text) + span_empty(text));
  REQUIRE(copy != NULL);
  memcpy(copy, text.at, span_size(text));
  return span_of(copy, span_size(text));
}

void free_copy(span copy) {
  free((void *)copy.at);
}
