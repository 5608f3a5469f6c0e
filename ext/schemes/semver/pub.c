/* PUB: the versions and the constraints of Dart's package manager. */
#include "builds.h"
#include "terms.h"

#include "../../range/formula.h"
#include "../list.h"

static bool pub_is_strict(span text) {
  return ascii_digit(*text.at) &&
         numbers_count(semver_read(text).numbers) == LEADING_PART_COUNT;
}

static bool pub_ordered(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  if (text_is(parser->text, "any")) {
    parser->range->form = FORM_WILDCARD;
    return true;
  }
  if (!operand_read(parser, word, place, interval)) return false;
  if (pub_is_strict(word)) return true;
  return refuse_word(parser, word, "needs three numbers, and no v");
}

/* A caret keeps the major, or the minor too if that is 0. */
static bool pub_caret(struct parser *parser, span word, enum place place,
                      struct interval *interval) {
  if (!pub_ordered(parser, word, place, interval)) return false;
  span sign = text_trim((span){parser->text.at, word.at});
  if (!text_is(sign, "^") || !span_empty(parser->rest)) {
    return refuse(parser, "a term with ^ must be the whole range");
  }
  struct term term = {.numbers = semver_read(word).numbers, .count = 2};
  return term_series_end(parser, &term, term_caret_count(&term),
                         &interval->upper);
}

/* <2.0.0 refuses the pre-releases of 2.0.0, unless the range starts at one. */
static bool pub_finish(struct parser *parser, struct conjunction *all) {
  const struct bound *lower = &all->interval.lower;
  struct bound *upper = &all->interval.upper;
  if (upper->edge != EDGE_BEFORE || !numbers_only(upper->text) ||
      parser->range->options.prereleases == PRERELEASES_ALL) {
    return true;
  }
  if (!bound_open(lower) &&
      numbers_compare(semver_read(lower->text).numbers, upper->text) == 0) {
    return true;
  }
  buffer_add_span(&parser->derived, upper->text);
  buffer_add_string(&parser->derived, "-0");
  return operand_derive(parser, EDGE_BEFORE, upper);
}

static const struct comparator pub_signs[] = {
    {"^", PLACE_AT_LEAST, .read = pub_caret},
    ORDER_SIGNS(pub_ordered),
    {"", PLACE_EQUAL, .read = pub_ordered},
    {0},
};

static const struct formula pub_formula = {
    .signs = pub_signs,
    .joint = JOINED_BY_NOTHING,
    .finish = pub_finish,
};

static const struct style pub_style = {
    SIGN_TERMS(""), .idioms = {"^%v"},  .pin = "%v",   .everything = "any",
    .both = " ",    .normalizes = true, .floor = "-0", .implied = {"-0"},
};

static const struct notation pub_notation = {
    .style = &pub_style,
    BY_FORMULA(pub_formula),
    SEMVER_FAMILY_NOTATION,
    .operand = semver_operand,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme pub_scheme = {
    .name = "PUB",
    .types = {"pub", "dart"},
    BUILDS_MEMBERS,
    .syntax = &semver_syntax,
    .quality = semver_quality,
    .fast.is_release = semver_is_release,
    .is_strict = pub_is_strict,
    .print = builds_print,
    .notation = &pub_notation,
};
