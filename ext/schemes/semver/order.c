/* The grammar and the order of the family. */
#include "family.h"

/* Each state is named for what it wants, or for what it is within. */
enum {
  WANTS_V = FIRST_STATE,
  WANTS_MAJOR,
  IN_MAJOR,
  WANTS_MINOR,
  IN_MINOR,
  WANTS_PATCH,
  IN_PATCH,
  WANTS_PRERELEASE,
  IN_PRERELEASE,
  WANTS_BUILD,
  IN_BUILD,
  WANTS_FOURTH,
  IN_FOURTH,
  AFTER_DASH,
  AFTER_PLUS,
};

/* clang-format off */
#define ON_NUMBER(state) \
  ON_DIGITS(state), ['-'] = WANTS_PRERELEASE, ['+'] = WANTS_BUILD
#define ON_IDENTIFIER(state) ON_ALPHANUMERICS(state), ['-'] = (state)

#define SEMVER_STATES_OF_ALL \
  [WANTS_V] = {ON_DIGITS(IN_MAJOR), ['v'] = WANTS_MAJOR, ['V'] = WANTS_MAJOR}, \
  [WANTS_MAJOR] = {ON_DIGITS(IN_MAJOR)}, \
  [WANTS_MINOR] = {ON_DIGITS(IN_MINOR)}, \
  [WANTS_PATCH] = {ON_DIGITS(IN_PATCH)}, \
  [WANTS_PRERELEASE] = {ON_IDENTIFIER(IN_PRERELEASE)}, \
  [WANTS_BUILD] = {ON_IDENTIFIER(IN_BUILD)}, \
  [IN_BUILD] = {ON_IDENTIFIER(IN_BUILD), ['.'] = WANTS_BUILD}

#define SEMVER_STATES \
  SEMVER_STATES_OF_ALL, \
  [IN_MAJOR] = {ON_NUMBER(IN_MAJOR), ['.'] = WANTS_MINOR}, \
  [IN_MINOR] = {ON_NUMBER(IN_MINOR), ['.'] = WANTS_PATCH}, \
  [IN_PRERELEASE] = {ON_IDENTIFIER(IN_PRERELEASE), ['.'] = WANTS_PRERELEASE, \
                     ['+'] = WANTS_BUILD}

#define SEMVER_EXPECTED_OF_ALL \
  [WANTS_V] = "a digit or 'v'", \
  [WANTS_MAJOR] = "a digit", [WANTS_MINOR] = "a digit", [WANTS_PATCH] = "a digit", \
  [WANTS_PRERELEASE] = "a letter, a digit or '-'", \
  [IN_PRERELEASE] = "a letter, a digit, '-', '.' or '+'", \
  [WANTS_BUILD] = "a letter, a digit or '-'", \
  [IN_BUILD] = "a letter, a digit, '-' or '.'"

#define SEMVER_EXPECTED \
  SEMVER_EXPECTED_OF_ALL, \
  [IN_MAJOR] = "a digit, '.', '-' or '+'", [IN_MINOR] = "a digit, '.', '-' or '+'"

#define SEMVER_ENDS \
  (1U << IN_MAJOR | 1U << IN_MINOR | 1U << IN_PATCH | 1U << IN_FOURTH | \
   1U << IN_PRERELEASE | 1U << IN_BUILD)

static const transitions semver_states[] = {
  SEMVER_STATES,
  [IN_PATCH] = {ON_NUMBER(IN_PATCH)},
};

static const char *const semver_expected[] = {
  SEMVER_EXPECTED,
  [IN_PATCH] = "a digit, '-' or '+'",
};

static const transitions nuget_states[] = {
  SEMVER_STATES,
  [IN_PATCH] = {ON_NUMBER(IN_PATCH), ['.'] = WANTS_FOURTH},
  [WANTS_FOURTH] = {ON_DIGITS(IN_FOURTH)},
  [IN_FOURTH] = {ON_NUMBER(IN_FOURTH)},
};

static const char *const nuget_expected[] = {
  SEMVER_EXPECTED,
  [IN_PATCH] = "a digit, '.', '-' or '+'",
  [WANTS_FOURTH] = "a digit", [IN_FOURTH] = "a digit, '-' or '+'",
};

/* A pre-release may start with a letter, and a dash or a plus may be last. */
#define ON_JULIA_NUMBER(state) \
  ON_DIGITS(state), ON_LETTERS(IN_PRERELEASE), ['-'] = AFTER_DASH, ['+'] = AFTER_PLUS

static const transitions julia_states[] = {
  SEMVER_STATES_OF_ALL,
  [IN_MAJOR] = {ON_JULIA_NUMBER(IN_MAJOR), ['.'] = WANTS_MINOR},
  [IN_MINOR] = {ON_JULIA_NUMBER(IN_MINOR), ['.'] = WANTS_PATCH},
  [IN_PATCH] = {ON_JULIA_NUMBER(IN_PATCH)},
  [AFTER_DASH] = {ON_IDENTIFIER(IN_PRERELEASE)},
  [IN_PRERELEASE] = {ON_IDENTIFIER(IN_PRERELEASE), ['.'] = WANTS_PRERELEASE,
                     ['+'] = AFTER_PLUS},
  [AFTER_PLUS] = {ON_IDENTIFIER(IN_BUILD)},
};

static const char *const julia_expected[] = {
  SEMVER_EXPECTED_OF_ALL,
  [IN_MAJOR] = "a letter, a digit, '.', '-' or '+'",
  [IN_MINOR] = "a letter, a digit, '.', '-' or '+'",
  [IN_PATCH] = "a letter, a digit, '-' or '+'",
  [AFTER_DASH] = "a letter, a digit or '-'",
  [AFTER_PLUS] = "a letter, a digit or '-'",
};
/* clang-format on */

PRIVATE_DATA const struct syntax semver_syntax = {semver_states, SEMVER_ENDS,
                                                  semver_expected};
PRIVATE_DATA const struct syntax nuget_syntax = {nuget_states, SEMVER_ENDS,
                                                 nuget_expected};
PRIVATE_DATA const struct syntax julia_syntax = {
    julia_states, SEMVER_ENDS | 1U << AFTER_DASH | 1U << AFTER_PLUS,
    julia_expected};

struct semver semver_read(span text) {
  text_skip_letter(&text, 'v');
  struct semver version = {.numbers = numbers_leading(text)};
  text.at = version.numbers.end;
  text_skip_char(&text, '-');
  version.prerelease = text_take_until(&text, '+');
  version.build = text;
  return version;
}

span semver_next_identifier(span *identifiers) {
  return text_take_until(identifiers, '.');
}

/* The first step pushes the numbers, and each later one an identifier. A fourth
 * number has a token only if it is greater than 0. */
bool semver_step(struct stream *stream) {
  if (stream->state == 0) {
    struct semver version = semver_read(stream->text);
    for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
      push_number(stream, numbers_next(&version.numbers));
    }
    if (!number_is_zero(version.numbers)) push_number(stream, version.numbers);
    if (!span_empty(version.prerelease)) push_mark(stream, SEMVER_LOWER);
    stream->rest = version.prerelease;
    stream->state = 1;
  } else {
    semver_push_identifier(stream, semver_next_identifier(&stream->rest));
  }
  return !span_empty(stream->rest);
}

/* Order two identifiers, of which the end of the list is the least. */
static int compare_identifiers(span a, span b, bool fold) {
  int a_kind = span_empty(a) ? 0 : text_is_digits(a) ? 1 : 2;
  int b_kind = span_empty(b) ? 0 : text_is_digits(b) ? 1 : 2;
  if (a_kind != b_kind) return ORDER(a_kind, b_kind);
  if (a_kind == 1) return number_compare(a, b);
  return fold ? text_compare_words(a, b, true) : text_compare_bytes(a, b);
}

/* The same order as the tokens give, read straight from the text. */
int semver_compare(const struct scheme *scheme, span a, span b) {
  text_skip_letter(&a, 'v');
  text_skip_letter(&b, 'v');
  int order = numbers_take_and_compare(&a, &b);
  if (order != 0) return order;
  bool a_is_prerelease = text_skip_char(&a, '-');
  bool b_is_prerelease = text_skip_char(&b, '-');
  if (!a_is_prerelease || !b_is_prerelease) {
    return ORDER(b_is_prerelease, a_is_prerelease);
  }
  a = text_take_until(&a, '+');
  b = text_take_until(&b, '+');
  while (order == 0 && (!span_empty(a) || !span_empty(b))) {
    order =
        compare_identifiers(semver_next_identifier(&a),
                            semver_next_identifier(&b), semver_folds(scheme));
  }
  return order;
}
