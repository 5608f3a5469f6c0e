/* HEX: SEMVER with the requirements of Elixir's Version.match?(). */
#include "terms.h"

#include "../../range/formula.h"
#include "../list.h"

static bool hex_ordered(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  if (!operand_read(parser, word, place, interval)) return false;
  if (semver_is_strict(word)) return true;
  return refuse_word(parser, word,
                     "needs three numbers, with no v and no leading zeros");
}

/* ~> keeps all but the last number that is written. */
static bool hex_pessimistic(struct parser *parser, span word, enum place place,
                            struct interval *interval) {
  if (!operand_read(parser, word, place, interval)) return false;
  struct term term = term_of_numbers(word);
  if (term.count < 2 || !ascii_digit(*word.at)) {
    return refuse_word(parser, word, "needs two or three numbers after ~>");
  }
  return term_series_end(parser, &term, term.count - 1, &interval->upper);
}

static const struct comparator hex_signs[] = {
    {"~>", PLACE_AT_LEAST, .read = hex_pessimistic},
    {"!=", PLACE_EQUAL, .negated = true, .read = hex_ordered},
    ORDER_SIGNS(hex_ordered),
    {"==", PLACE_EQUAL, .read = hex_ordered},
    {"", PLACE_EQUAL, .read = hex_ordered},
    {0},
};

static const struct formula hex_formula = {
    .signs = hex_signs,
    .either = {"or"},
    .both = {"and"},
};

static const struct style hex_style = {
    SIGN_TERMS(" "),  .exclusions = {"!= %v"},    .idioms = {"~> %n", "~> %v"},
    .pin = "== %v",   .everything = ">= 0.0.0-0", .both = " and ",
    .either = " or ", .normalizes = true,         .floor = "-0",
};

static const struct notation hex_notation = {
    .style = &hex_style,
    BY_FORMULA(hex_formula),
    SEMVER_NOTATION,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme hex_scheme = {
    .name = "HEX",
    .types = {"hex"},
    SEMVER_MEMBERS,
    .is_strict = semver_is_strict,
    .print = semver_print,
    .notation = &hex_notation,
};
