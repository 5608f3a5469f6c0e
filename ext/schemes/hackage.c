/* HACKAGE: the order of Cabal, and its version ranges.
 *
 *     number {"." number} {"-" tag}
 *
 * No number has a leading zero. A tag is letters and digits. Cabal has long
 * ignored tags, so they have no tokens. */
#include "list.h"

#include "../base/number.h"
#include "../core/parts.h"
#include "../core/quality.h"
#include "../core/syntax.h"
#include "../range/foreign_syntax.h"
#include "../range/formula.h"
#include "../range/operand.h"

enum {
  CABAL_WANTS_NUMBER = FIRST_STATE,
  CABAL_AT_ZERO,
  CABAL_IN_NUMBER,
  CABAL_WANTS_TAG,
  CABAL_IN_TAG,
};

/* clang-format off */
#define ON_CABAL_SEPARATORS ['.'] = CABAL_WANTS_NUMBER, ['-'] = CABAL_WANTS_TAG

static const transitions cabal_states[] = {
  [CABAL_WANTS_NUMBER] = {['0'] = CABAL_AT_ZERO, ['1'] = CABAL_IN_NUMBER,
                          ON_2('2', CABAL_IN_NUMBER), ON_6('4', CABAL_IN_NUMBER)},
  [CABAL_AT_ZERO] = {ON_CABAL_SEPARATORS},
  [CABAL_IN_NUMBER] = {ON_DIGITS(CABAL_IN_NUMBER), ON_CABAL_SEPARATORS},
  [CABAL_WANTS_TAG] = {ON_ALPHANUMERICS(CABAL_IN_TAG)},
  [CABAL_IN_TAG] = {ON_ALPHANUMERICS(CABAL_IN_TAG), ['-'] = CABAL_WANTS_TAG},
};
/* clang-format on */

static const char *const cabal_expected[] = {
    [CABAL_WANTS_NUMBER] = "a digit",
    [CABAL_AT_ZERO] = "'.' or '-', since a number has no leading zero",
    [CABAL_IN_NUMBER] = "a digit, '.' or '-'",
    [CABAL_WANTS_TAG] = "a letter or a digit",
    [CABAL_IN_TAG] = "a letter, a digit or '-'",
};

static const struct syntax cabal_syntax = {
    cabal_states,
    1U << CABAL_AT_ZERO | 1U << CABAL_IN_NUMBER | 1U << CABAL_IN_TAG,
    cabal_expected};

static bool hackage_step(struct stream *stream) {
  push_number(stream, text_take_ascii(&stream->rest, CHAR_DIGIT));
  return text_skip_char(&stream->rest, '.');
}

/* The same order as the tokens give, read straight from the text. */
static int hackage_compare(const struct scheme *scheme, span a, span b) {
  (void)scheme;
  for (;;) {
    int order = number_take_and_compare(&a, &b);
    if (order != 0) return order;
    bool a_more = text_skip_char(&a, '.');
    bool b_more = text_skip_char(&b, '.');
    if (!a_more || !b_more) return a_more - b_more;
  }
}

static const struct part hackage_parts[] = {
    LEADING_PARTS,
    {.name = "qualifier"},
    {0},
};

static void hackage_split(const struct scheme *scheme, span text,
                          span *values) {
  (void)scheme;
  text_take_until(&text, '-');
  values[LEADING_PART_COUNT] = text;
}

static bool hackage_is_strict(span text) {
  return numbers_at_most(numbers_leading(text), "999999999");
}

static void hackage_spell_bound(struct buffer *out, span version) {
  buffer_add_span(out, numbers_leading(version));
}

/* From a version up to its first `count` numbers, with the last raised by 1. */
static bool hackage_series(struct parser *parser, span version, size_t count,
                           struct interval *interval) {
  if (!operand_read(parser, version, PLACE_AT_LEAST, interval)) return false;
  numbers_write(&parser->derived, numbers_leading(version), count, true);
  return operand_derive(parser, EDGE_BEFORE, &interval->upper);
}

static bool hackage_major_bound(struct parser *parser, span word,
                                enum place place, struct interval *interval) {
  (void)place;
  return hackage_series(parser, word, 2, interval);
}

static bool hackage_equal(struct parser *parser, span word, enum place place,
                          struct interval *interval) {
  span numbers = word;
  if (!text_cut(&numbers, ".*") || !numbers_only(numbers)) {
    return operand_read(parser, word, place, interval);
  }
  parser->range->form = FORM_WILDCARD;
  return hackage_series(parser, numbers, numbers_count(numbers), interval);
}

static bool hackage_any_or_none(struct parser *parser, span word,
                                enum place place, struct interval *interval) {
  (void)place;
  if (text_is(word, "any")) {
    parser->range->form = FORM_WILDCARD;
    return true;
  }
  interval->upper = interval->lower;
  if (text_is(word, "none")) return true;
  return refuse_word(parser, word, "follows a dash, where any or none must");
}

static const struct comparator hackage_signs[] = {
    {"^>=", PLACE_AT_LEAST, .read = hackage_major_bound},
    ORDER_SIGNS(NULL),
    {"==", PLACE_EQUAL, .read = hackage_equal},
    {"-", PLACE_EQUAL, .read = hackage_any_or_none},
    {0},
};

static const struct comparator hackage_list_signs[] = {
    {"^>=", PLACE_AT_LEAST, .read = hackage_major_bound},
    {"==", .place = PLACE_EQUAL},
    {0},
};

static const struct formula hackage_formula = {
    .signs = hackage_signs,
    .list_signs = hackage_list_signs,
    .word_ends = WORD_ENDS "}",
    .either = {"||"},
    .both = {"&&"},
    .parentheses = true,
    .for_advisories = true,
};

static const struct style hackage_style = {
    SIGN_TERMS(""), .idioms = {"^>=%v", "==%v.*"},
    .pin = "==%v",  .everything = ">=0",
    .both = " && ", .either = " || ",
};

static const struct notation hackage_notation = {
    .style = &hackage_style,
    BY_FORMULA(hackage_formula),
    .foreign_bare = foreign_syntax_in_requirement,
    .spell_bound = hackage_spell_bound,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme hackage_scheme = {
    .name = "HACKAGE",
    .types = {"hackage"},
    .check = syntax_check,
    .syntax = &cabal_syntax,
    .step = hackage_step,
    .fast.by_packed_numbers = true,
    SYNTAX_FAST_PATHS(hackage_compare),
    .items = items_of_runs,
    .parts = hackage_parts,
    .split = hackage_split,
    .quality = quality_always_release,
    .is_strict = hackage_is_strict,
    .notation = &hackage_notation,
};
