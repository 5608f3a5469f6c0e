/* ALPM: the order of pacman's vercmp, and its dependencies.
 *
 *     [epoch ":"] pkgver ["-" number ["." number]]
 *
 * The pkgver is runs of digits or of letters, and any other character separates
 * them. Before each run, the count of separators is compared first. */
#include "package.h"

#include "../../core/compare.h"
#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/formula.h"
#include "../list.h"

/* Most runs are a number that follows a number and one separator. To keep keys
 * short, that separator has no token. */
enum {
  ALPM_WORD = '#',
  ALPM_RELEASE = '*',
  ALPM_CEILING = '+',
  ALPM_ONE_SEPARATOR = '-', /* after a number, and before no other */
  ALPM_SEPARATORS = '^',    /* their count follows */
};

enum {
  ALPM_START = FIRST_STATE,
  ALPM_IN_DIGITS,
  ALPM_WANTS_PKGVER,
  ALPM_IN_PKGVER,
  ALPM_WANTS_PKGREL,
  ALPM_IN_PKGREL,
  ALPM_WANTS_SUBRELEASE,
  ALPM_IN_SUBRELEASE,
};

/* All of printable ASCII but the digits, the space, - / and : */
/* clang-format off */
#define ON_ALPM_NON_DIGITS(state)                                              \
  ON_10('!', state), ON_2('+', state), ['.'] = (state), ON_6(';', state),      \
  ON_6('[', state), ON_2('{', state), ON_2('}', state), ON_LETTERS(state)
#define ON_ALPM(state) ON_DIGITS(state), ON_ALPM_NON_DIGITS(state)

static const transitions alpm_states[] = {
  [ALPM_START] = {ON_DIGITS(ALPM_IN_DIGITS), ON_ALPM_NON_DIGITS(ALPM_IN_PKGVER)},
  [ALPM_IN_DIGITS] = {ON_DIGITS(ALPM_IN_DIGITS), ON_ALPM_NON_DIGITS(ALPM_IN_PKGVER),
                      [':'] = ALPM_WANTS_PKGVER, ['-'] = ALPM_WANTS_PKGREL},
  [ALPM_WANTS_PKGVER] = {ON_ALPM(ALPM_IN_PKGVER)},
  [ALPM_IN_PKGVER] = {ON_ALPM(ALPM_IN_PKGVER), ['-'] = ALPM_WANTS_PKGREL},
  [ALPM_WANTS_PKGREL] = {ON_DIGITS(ALPM_IN_PKGREL)},
  [ALPM_IN_PKGREL] = {ON_DIGITS(ALPM_IN_PKGREL), ['.'] = ALPM_WANTS_SUBRELEASE},
  [ALPM_WANTS_SUBRELEASE] = {ON_DIGITS(ALPM_IN_SUBRELEASE)},
  [ALPM_IN_SUBRELEASE] = {ON_DIGITS(ALPM_IN_SUBRELEASE)},
};
/* clang-format on */

static const char *const alpm_expected[] = {
    [ALPM_START] = "printable ASCII other than a space or one of -/:",
    [ALPM_IN_DIGITS] = "printable ASCII other than a space or '/'",
    [ALPM_WANTS_PKGVER] = "printable ASCII other than a space or one of -/:",
    [ALPM_IN_PKGVER] = "printable ASCII other than a space, '/' or ':'",
    [ALPM_WANTS_PKGREL] = "a digit",
    [ALPM_IN_PKGREL] = "a digit or '.'",
    [ALPM_WANTS_SUBRELEASE] = "a digit",
    [ALPM_IN_SUBRELEASE] = "a digit",
};

static const struct syntax alpm_syntax = {
    alpm_states,
    1U << ALPM_IN_DIGITS | 1U << ALPM_IN_PKGVER | 1U << ALPM_IN_PKGREL |
        1U << ALPM_IN_SUBRELEASE,
    alpm_expected};

/* Separators at the end of the pkgver count as one. */
static void push_separators(struct stream *stream, bool after_number) {
  span *rest = &stream->rest;
  unsigned count = 0;
  for (; !span_empty(*rest) && *rest->at != '-' && !ascii_digit(*rest->at) &&
         !ascii_letter(*rest->at);
       rest->at++) {
    count++;
  }
  char next = byte_at(*rest, 0);
  if (count > 0 && (next == '\0' || next == '-')) count = 1;
  if (count > (after_number ? 1 : 0)) {
    push_place(stream, ALPM_SEPARATORS, count);
  } else if (count == 1 && !ascii_digit(next)) {
    push_mark(stream, ALPM_ONE_SEPARATOR);
  }
}

/* Each step pushes a run and what stands before it. The stream's state says
 * whether the last was a number. */
static bool alpm_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (rest->at == stream->text.at) push_epoch(stream, package_take_epoch(rest));
  push_separators(stream, stream->state);
  if (text_skip_char(rest, '-')) push_mark(stream, ALPM_RELEASE);
  stream->state = ascii_digit(byte_at(*rest, 0));
  if (stream->state) {
    push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  } else if (!span_empty(*rest)) {
    push_word(stream, ALPM_WORD, text_take_ascii(rest, CHAR_LETTER), false);
  }
  return !span_empty(*rest);
}

/* Past an epoch, the same text gives the same tokens. So the streams can start
 * at the last number that the texts share. */
static int alpm_compare(const struct scheme *scheme, span a, span b) {
  int order = number_take_and_compare_before(&a, &b, ':');
  if (order != 0) return order;
  struct first_difference difference = first_difference(a, b);
  order = compare_differing_numbers(a, b, difference);
  if (order != 0 || difference.none) return order;
  size_t start = difference.at;
  while (start > 0 && !ascii_digit(a.at[start - 1])) start--;
  while (start > 0 && ascii_digit(a.at[start - 1])) start--;
  a.at += start;
  b.at += start;
  return compare_tokens(scheme, a, b);
}

static const struct part alpm_parts[] = {PACKAGE_PARTS("release", "revision")};

#define ALPM_WORD_ENDS ",<=>()[]"

static const char *alpm_foreign_bound(span text) {
  for (; !span_empty(text); text.at++) {
    if (char_in((unsigned char)*text.at, ALPM_WORD_ENDS)) {
      return "is no bound, since it has one of " ALPM_WORD_ENDS;
    }
  }
  return NULL;
}

/* Nearly any text is a version, so these would be read wrongly in silence. */
static const char *alpm_foreign_bare(span text) {
  const char *reason = foreign_syntax_in_requirement(text);
  return reason ? reason : foreign_syntax_in_bound(text);
}

static const struct comparator alpm_signs[] = {
    COMPARATORS_BY(package_read_any_release)};

static const struct comparators alpm_comparators = {
    .list = alpm_signs,
    .names = "<, <=, =, >= or >",
};

static const struct formula alpm_formula = {
    .signs = alpm_signs,
    .word_ends = ALPM_WORD_ENDS,
    .both = {","},
    .joint = JOINED_BY_SPACE,
    .for_advisories = true,
};

/* A is the least word. */
static const struct style alpm_style = {
    SIGN_TERMS(""), .idioms = {"=%v"}, .pin = "=%v",
    .both = " ",    .floor = "A",      .ceiling = ".A",
};

static const struct notation alpm_notation = {
    .style = &alpm_style,
    BY_FORMULA(alpm_formula),
    .comparators = &alpm_comparators,
    .operand = package_operand,
    .foreign_bound = alpm_foreign_bound,
    .foreign_bare = alpm_foreign_bare,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme alpm_scheme = {
    .name = "ALPM",
    .types = {"alpm"},
    PACKAGE_MEMBERS,
    .syntax = &alpm_syntax,
    .step = alpm_step,
    SYNTAX_FAST_PATHS(alpm_compare),
    .parts = alpm_parts,
    .quality = package_upstream_quality,
    .notation = &alpm_notation,
    .ceiling_rank = ALPM_CEILING,
};
