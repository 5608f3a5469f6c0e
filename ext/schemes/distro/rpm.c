/* RPM: the order of rpm from 4.16, and its dependencies.
 *
 * Upstream and release are each a series of numbers, words, tildes and carets.
 * Other signs only separate. */
#include "package.h"

#include "../../core/compare.h"
#include "../../core/quality.h"
#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"
#include "../list.h"

enum {
  RPM_TILDE = '#',
  RPM_RELEASE = '*',
  RPM_CEILING = '+',
  RPM_CARET = '-',
  RPM_WORD = '.',
};

enum {
  RPM_START = FIRST_STATE,
  RPM_IN_DIGITS,
  RPM_WANTS_UPSTREAM,
  RPM_IN_UPSTREAM,
  RPM_WANTS_RELEASE,
  RPM_IN_RELEASE,
};

/* clang-format off */
#define ON_RPM_NON_DIGITS(state) ON_LETTERS(state), \
  ['.'] = (state), ['_'] = (state), ['+'] = (state), ['~'] = (state), ['^'] = (state)
#define ON_RPM(state) ON_DIGITS(state), ON_RPM_NON_DIGITS(state)

static const transitions rpm_states[] = {
  [RPM_START] = {ON_DIGITS(RPM_IN_DIGITS), ON_RPM_NON_DIGITS(RPM_IN_UPSTREAM),
                 [':'] = RPM_WANTS_UPSTREAM},
  [RPM_IN_DIGITS] = {ON_DIGITS(RPM_IN_DIGITS), ON_RPM_NON_DIGITS(RPM_IN_UPSTREAM),
                     [':'] = RPM_WANTS_UPSTREAM, ['-'] = RPM_WANTS_RELEASE},
  [RPM_WANTS_UPSTREAM] = {ON_RPM(RPM_IN_UPSTREAM)},
  [RPM_IN_UPSTREAM] = {ON_RPM(RPM_IN_UPSTREAM), ['-'] = RPM_WANTS_RELEASE},
  [RPM_WANTS_RELEASE] = {ON_RPM(RPM_IN_RELEASE)},
  [RPM_IN_RELEASE] = {ON_RPM(RPM_IN_RELEASE)},
};
/* clang-format on */

#define RPM_CHARACTER "a letter, a digit or one of ._+~^"

static const char *const rpm_expected[] = {
    [RPM_START] = RPM_CHARACTER ":",      [RPM_IN_DIGITS] = RPM_CHARACTER ":-",
    [RPM_WANTS_UPSTREAM] = RPM_CHARACTER, [RPM_IN_UPSTREAM] = RPM_CHARACTER "-",
    [RPM_WANTS_RELEASE] = RPM_CHARACTER,  [RPM_IN_RELEASE] = RPM_CHARACTER,
};

static const struct syntax rpm_syntax = {
    rpm_states,
    1U << RPM_IN_DIGITS | 1U << RPM_IN_UPSTREAM | 1U << RPM_IN_RELEASE,
    rpm_expected};

static bool rpm_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (rest->at == stream->text.at) push_epoch(stream, package_take_epoch(rest));
  char c = *rest->at;
  if (ascii_digit(c)) {
    push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  } else if (ascii_letter(c)) {
    push_word(stream, RPM_WORD, text_take_ascii(rest, CHAR_LETTER), false);
  } else {
    if (c == '~') push_mark(stream, RPM_TILDE);
    if (c == '-') push_mark(stream, RPM_RELEASE);
    if (c == '^') push_mark(stream, RPM_CARET);
    rest->at++;
  }
  return !span_empty(*rest);
}

/* Past an epoch, the same text gives the same tokens, and every number is one.
 * So the streams can start at the item that has the first difference. */
static int rpm_compare(const struct scheme *scheme, span a, span b) {
  int order = number_take_and_compare_before(&a, &b, ':');
  if (order != 0) return order;
  struct first_difference difference = first_difference(a, b);
  order = compare_differing_numbers(a, b, difference);
  return order ? order : compare_from_difference(scheme, a, b, difference);
}

static const struct part rpm_parts[] = {PACKAGE_PARTS("release", "revision")};

static enum quality rpm_quality(const struct scheme *scheme, span text) {
  if (text_has(text, "^")) return QUALITY_SNAPSHOT;
  package_take_epoch(&text);
  return package_quality(scheme, text);
}

static const struct comparator rpm_signs[] = {
    {.sign = "==", .place = PLACE_EQUAL, .read = package_read_any_release},
    {.sign = "=<", .place = PLACE_AT_MOST, .read = package_read_any_release},
    {.sign = "=>", .place = PLACE_AT_LEAST, .read = package_read_any_release},
    COMPARATORS_BY(package_read_any_release),
};

static const struct comparators rpm_comparators = {
    .list = rpm_signs,
    .names = "<, <=, =, >= or >",
    .parentheses = true,
};

static const struct style rpm_style = {
    SIGN_TERMS(" "), .idioms = {"= %v"}, .pin = "= %v",
    .both = ", ",    .floor = "~",       .ceiling = "^",
};

static const struct notation rpm_notation = {
    .style = &rpm_style,
    .comparators = &rpm_comparators,
    .operand = package_operand,
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme rpm_scheme = {
    .name = "RPM",
    .types = {"rpm"},
    .epoch_stands_apart = true,
    .has_enterprise_builds = true,
    PACKAGE_MEMBERS,
    .syntax = &rpm_syntax,
    .step = rpm_step,
    SYNTAX_FAST_PATHS(rpm_compare),
    .parts = rpm_parts,
    .quality = rpm_quality,
    .notation = &rpm_notation,
    .ceiling_rank = RPM_CEILING,
};
