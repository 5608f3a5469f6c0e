/* The grammar and the order of CPAN. */
#include "members.h"

#include "../../core/compare.h"

/* An underscore may stand once, between two digits after the last dot. */
enum {
  CPAN_START = FIRST_STATE,
  CPAN_AFTER_V,
  CPAN_IN_FIRST,
  CPAN_AFTER_FIRST_DOT,
  CPAN_WANTS_NUMBER,
  CPAN_IN_NUMBER,
  CPAN_AFTER_UNDERSCORE,
  CPAN_IN_LAST,
};

/* clang-format off */
static const transitions cpan_states[] = {
  [CPAN_START] = {ON_DIGITS(CPAN_IN_FIRST),
                  ['v'] = CPAN_AFTER_V, ['.'] = CPAN_WANTS_NUMBER},
  [CPAN_AFTER_V] = {ON_DIGITS(CPAN_IN_FIRST)},
  [CPAN_IN_FIRST] = {ON_DIGITS(CPAN_IN_FIRST), ['.'] = CPAN_AFTER_FIRST_DOT},
  [CPAN_AFTER_FIRST_DOT] = {ON_DIGITS(CPAN_IN_NUMBER)},
  [CPAN_WANTS_NUMBER] = {ON_DIGITS(CPAN_IN_NUMBER)},
  [CPAN_IN_NUMBER] = {ON_DIGITS(CPAN_IN_NUMBER),
                      ['.'] = CPAN_WANTS_NUMBER, ['_'] = CPAN_AFTER_UNDERSCORE},
  [CPAN_AFTER_UNDERSCORE] = {ON_DIGITS(CPAN_IN_LAST)},
  [CPAN_IN_LAST] = {ON_DIGITS(CPAN_IN_LAST)},
};
/* clang-format on */

static const char *const cpan_expected[] = {
    [CPAN_START] = "a digit, 'v' or '.'",
    [CPAN_AFTER_V] = "a digit",
    [CPAN_IN_FIRST] = "a digit or '.'",
    [CPAN_AFTER_FIRST_DOT] = "a digit",
    [CPAN_WANTS_NUMBER] = "a digit",
    [CPAN_IN_NUMBER] = "a digit, '.' or '_'",
    [CPAN_AFTER_UNDERSCORE] = "a digit",
    [CPAN_IN_LAST] = "a digit",
};

PRIVATE_DATA const struct syntax cpan_syntax = {
    cpan_states,
    1U << CPAN_IN_FIRST | 1U << CPAN_AFTER_FIRST_DOT | 1U << CPAN_IN_NUMBER |
        1U << CPAN_IN_LAST,
    cpan_expected};

/* "000", "001" and so on to "999", in one string. A component of a decimal is
 * not always a slice of its text, and a collation can't allocate one. */
/* clang-format off */
#define TEN_AFTER(d) d "0" d "1" d "2" d "3" d "4" d "5" d "6" d "7" d "8" d "9"
#define HUNDRED_AFTER(d)                                                       \
  TEN_AFTER(d "0") TEN_AFTER(d "1") TEN_AFTER(d "2") TEN_AFTER(d "3")          \
  TEN_AFTER(d "4") TEN_AFTER(d "5") TEN_AFTER(d "6") TEN_AFTER(d "7")          \
  TEN_AFTER(d "8") TEN_AFTER(d "9")

static const char all_threes[] =
  HUNDRED_AFTER("0") HUNDRED_AFTER("1") HUNDRED_AFTER("2") HUNDRED_AFTER("3")
  HUNDRED_AFTER("4") HUNDRED_AFTER("5") HUNDRED_AFTER("6") HUNDRED_AFTER("7")
  HUNDRED_AFTER("8") HUNDRED_AFTER("9");
/* clang-format on */

/* Consume the next digit of a fraction, which is 0 after its end. */
static int take_decimal_place(span *fraction) {
  text_skip_char(fraction, '_');
  return span_empty(*fraction) ? 0 : *fraction->at++ - '0';
}

static span take_three_places(span *fraction) {
  size_t value = 0;
  for (int i = 0; i < 3; i++) {
    value = 10 * value + (size_t)take_decimal_place(fraction);
  }
  return span_of(all_threes + 3 * value, 3);
}

static bool has_dot(span text) {
  while (!span_empty(text) && *text.at != '.') text.at++;
  return !span_empty(text);
}

struct cpan_component cpan_first(struct cpan_walk *walk, span version) {
  bool has_v = text_skip_char(&version, 'v');
  span first = text_take_until(&version, '.');
  *walk = (struct cpan_walk){version, !has_v && !has_dot(version)};
  return (struct cpan_component){first, first};
}

bool cpan_next(struct cpan_walk *walk, struct cpan_component *next) {
  if (span_empty(walk->rest)) return false;
  if (walk->is_decimal) {
    text_skip_char(&walk->rest, '_');
    next->text.at = walk->rest.at;
    next->digits = take_three_places(&walk->rest);
    next->text.end = walk->rest.at;
  } else {
    next->text = next->digits = text_take_until(&walk->rest, '.');
  }
  return true;
}

/* The states of a stream. */
enum {
  CPAN_UNREAD,
  CPAN_DOTTED,
  CPAN_DECIMAL,
};

/* What is left of a walk, less the components at its end that are 0. */
static span significant_components(struct cpan_walk walk) {
  const char *end = walk.rest.end;
  while (end > walk.rest.at && (end[-1] < '1' || end[-1] > '9')) end--;
  if (end > walk.rest.at && !walk.is_decimal) {
    while (end < walk.rest.end && *end != '.') end++;
  }
  return (span){walk.rest.at, end};
}

/* A missing component is 0, so the zeros at the end have no tokens. */
bool cpan_step(struct stream *stream) {
  struct cpan_walk walk = {stream->rest, stream->state == CPAN_DECIMAL};
  struct cpan_component component = {0};
  if (stream->state == CPAN_UNREAD) {
    component = cpan_first(&walk, stream->text);
    walk.rest = significant_components(walk);
    stream->state = walk.is_decimal ? CPAN_DECIMAL : CPAN_DOTTED;
  } else {
    cpan_next(&walk, &component);
  }
  push_number(stream, component.digits);
  stream->rest = walk.rest;
  return !span_empty(walk.rest);
}

/* Two decimals are in the order of their digits. */
int cpan_compare(const struct scheme *scheme, span a, span b) {
  span x = a;
  span y = b;
  bool has_v = text_skip_char(&x, 'v');
  has_v |= text_skip_char(&y, 'v');
  int order = number_take_and_compare(&x, &y);
  if (order != 0) return order;
  text_skip_char(&x, '.');
  text_skip_char(&y, '.');
  if (has_v || has_dot(x) || has_dot(y)) return compare_tokens(scheme, a, b);
  while (order == 0 && (!span_empty(x) || !span_empty(y))) {
    order = take_decimal_place(&x) - take_decimal_place(&y);
  }
  return order;
}
