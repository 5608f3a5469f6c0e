/* JULIA: the versions of Julia, and the ranges of a project's [compat]. Those
 * look only at the three numbers, so each of their bounds is a floor. */
#include "builds.h"
#include "terms.h"

#include "../../core/quality.h"
#include "../../range/formula.h"
#include "../list.h"

static bool read_numbers(struct parser *parser, span word, struct term *term) {
  span numbers = word;
  text_skip_char(&numbers, 'v');
  *term = (struct term){.numbers = numbers, .count = numbers_count(numbers)};
  if (numbers_only(numbers) && term->count <= LEADING_PART_COUNT) return true;
  return refuse_word(parser, word, "is not one, two or three numbers");
}

static bool is_all_zeros(const struct term *term) {
  return numbers_compare(term->numbers, span_none()) == 0;
}

/* Julia takes 0.0.0 only at an end of A - B. */
static bool read_signed(struct parser *parser, span word, struct term *term) {
  if (!read_numbers(parser, word, term)) return false;
  if (term->count < LEADING_PART_COUNT || !is_all_zeros(term)) return true;
  return refuse_word(parser, word, "is no version for [compat]");
}

/* Make the floor of a term's first few numbers, or of the next such series. */
static bool derive_julia_floor(struct parser *parser, const struct term *term,
                               size_t count, bool next, struct bound *bound) {
  numbers_write(&parser->derived, term->numbers, count, next);
  for (; count < LEADING_PART_COUNT; count++) {
    buffer_add_string(&parser->derived, ".0");
  }
  buffer_add_string(&parser->derived, FLOOR_SUFFIX);
  return operand_derive(parser, EDGE_FLOOR, bound);
}

static bool keep_first(struct parser *parser, const struct term *term,
                       size_t count, struct interval *interval) {
  return derive_julia_floor(parser, term, term->count, false,
                            &interval->lower) &&
         derive_julia_floor(parser, term, count, true, &interval->upper);
}

static bool julia_caret(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  (void)place;
  struct term term;
  return read_signed(parser, word, &term) &&
         keep_first(parser, &term, term_caret_count(&term), interval);
}

static bool julia_tilde(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  (void)place;
  struct term term;
  return read_signed(parser, word, &term) &&
         keep_first(parser, &term, term.count > 1 ? 2 : 1, interval);
}

static bool julia_ordered(struct parser *parser, span word, enum place place,
                          struct interval *interval) {
  struct term term;
  if (!read_signed(parser, word, &term)) return false;
  if (place == PLACE_LESS && is_all_zeros(&term)) {
    return refuse_word(parser, word, "has no version under it");
  }
  if (place == PLACE_EQUAL) {
    return keep_first(parser, &term, LEADING_PART_COUNT, interval);
  }
  return derive_julia_floor(parser, &term, term.count, false,
                            place == PLACE_LESS ? &interval->upper
                                                : &interval->lower);
}

static bool julia_hyphen(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  struct term term;
  bool is_end = place == PLACE_AT_MOST;
  return read_numbers(parser, word, &term) &&
         derive_julia_floor(parser, &term, term.count, is_end,
                            is_end ? &interval->upper : &interval->lower);
}

static const struct comparator julia_signs[] = {
    {">=", PLACE_AT_LEAST, .read = julia_ordered},
    {"\xE2\x89\xA5", PLACE_AT_LEAST, .read = julia_ordered}, /* U+2265 */
    {"<", PLACE_LESS, .read = julia_ordered},
    {"=", PLACE_EQUAL, .read = julia_ordered},
    {"~", PLACE_EQUAL, .read = julia_tilde},
    {"^", PLACE_EQUAL, .read = julia_caret},
    {"", PLACE_EQUAL, .read = julia_caret},
    {0},
};

static const struct formula julia_formula = {
    .signs = julia_signs,
    .either = {","},
    .hyphen = julia_hyphen,
};

/* There is no "and", so every interval with two ends is an idiom. */
static const struct style julia_style = {
    .lower = {">=%n"},
    .upper = {"<%v"},
    .idioms = {"=%v", "%n", "~%n", ">=%n", "<%u", "%n - %l"},
    .everything = ">=0",
    .either = ", ",
    .rule = RULE_NUMBERS_ONLY,
    .normalizes = true,
    .floor = "-",
};

static const struct notation julia_notation = {
    .style = &julia_style,
    BY_FORMULA(julia_formula),
    SEMVER_FAMILY_NOTATION,
    .operand = semver_operand,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

static bool julia_is_release(span text) {
  text.at = semver_read(text).numbers.end;
  return span_empty(text) || *text.at == '+';
}

static enum quality julia_quality(const struct scheme *scheme, span text) {
  if (julia_is_release(text)) return QUALITY_RELEASE;
  text.at = semver_read(text).numbers.end;
  return semver_prerelease_quality(scheme, text_take_until(&text, '+'));
}

static bool julia_is_strict(span text) {
  return numbers_at_most(semver_read(text).numbers, "4294967295");
}

static void julia_print(struct buffer *out, span text) {
  builds_print(out, text);
  text.at = semver_read(text).numbers.end;
  if (text_is(text, "-")) buffer_add_char(out, '-');
  if (text_cut(&text, "+")) buffer_add_char(out, '+');
}

PRIVATE_DATA const struct scheme julia_scheme = {
    .name = "JULIA",
    .types = {"julia"},
    BUILDS_MEMBERS,
    .syntax = &julia_syntax,
    .quality = julia_quality,
    .fast.is_release = julia_is_release,
    .is_strict = julia_is_strict,
    .print = julia_print,
    .notation = &julia_notation,
};
