/* OPAM: the order of dpkg without epochs, and the formulas of an opam file. */
#include "dpkg_order.h"
#include "package.h"

#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/formula.h"
#include "../list.h"

enum {
  OPAM_START = FIRST_STATE,
  OPAM_WITHIN,
};

/* clang-format off */
#define ON_OPAM ON_ALPHANUMERICS(OPAM_WITHIN), ['-'] = OPAM_WITHIN,            \
  ['_'] = OPAM_WITHIN, ['+'] = OPAM_WITHIN, ['.'] = OPAM_WITHIN,               \
  ['~'] = OPAM_WITHIN
/* clang-format on */

static const transitions opam_states[] = {
    [OPAM_START] = {ON_OPAM}, [OPAM_WITHIN] = {ON_OPAM}};

#define OPAM_CHARACTER "a letter, a digit or one of -_+.~"

static const char *const opam_expected[] = {
    [OPAM_START] = OPAM_CHARACTER, [OPAM_WITHIN] = OPAM_CHARACTER};

static const struct syntax opam_syntax = {opam_states, 1U << OPAM_WITHIN,
                                          opam_expected};

static const struct part opam_parts[] = {PACKAGE_PARTS("revision", "release")};

static bool refuse_variable(const struct parser *parser, span word) {
  return refuse_word(parser, word,
                     "is a variable, whose value is not known here: leave it "
                     "out, or put a version in double quotes");
}

/* Would opam take a word without quotes for a variable? */
static bool is_opam_variable(span word) {
  return (ascii_letter(*word.at) || *word.at == '_') && !text_has(word, ".") &&
         !text_has(word, "~");
}

/* Any word is a version in brackets. Elsewhere, opam's reading comes first. */
static bool opam_operand(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  if (!parser->bracketed && is_opam_variable(word)) {
    return refuse_variable(parser, word);
  }
  return operand_read(parser, word, place, interval);
}

static bool opam_quoted(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  span version = word;
  if (text_skip_char(&version, '"') && text_cut(&version, "\"")) {
    return operand_read(parser, version, place, interval);
  }
  if (is_opam_variable(word)) return refuse_variable(parser, word);
  return refuse_word(parser, word, "is not in double quotes");
}

static bool opam_without_sign(struct parser *parser, span word,
                              enum place place, struct interval *interval) {
  (void)place;
  (void)interval;
  if (is_opam_variable(word)) return refuse_variable(parser, word);
  return refuse_word(parser, word, "needs a sign, such as = or >=");
}

/* != is read as ! and =, which means the same. */
static const struct comparator opam_signs[] = {
    ORDER_SIGNS(opam_quoted),
    {"=", PLACE_EQUAL, .read = opam_quoted},
    {"", PLACE_EQUAL, .read = opam_without_sign},
    {0},
};

static const struct formula opam_formula = {
    .signs = opam_signs,
    .word_ends = WORD_ENDS "!",
    .either = {"|"},
    .both = {"&"},
    .joint = JOINED_BY_NOTHING,
    .parentheses = true,
    .negation = true,
    .braces = true,
    .for_advisories = true,
};

/* No version is the least, so everything takes two terms. */
static const struct style opam_style = {
    .lower = {">= \"%v\"", "> \"%v\""},
    .upper = {"< \"%v\"", "<= \"%v\""},
    .exclusions = {"!= \"%v\""},
    .pin = "= \"%v\"",
    .everything = "< \"0\" | >= \"0\"",
    .both = " & ",
    .either = " | ",
    .floor = "~",
};

static const struct notation opam_notation = {
    .style = &opam_style,
    BY_FORMULA(opam_formula),
    .operand = opam_operand,
    .foreign_bare = foreign_syntax_in_bare,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme opam_scheme = {
    .name = "OPAM",
    .types = {"opam"},
    .check = syntax_check,
    .syntax = &opam_syntax,
    .step = dpkg_step,
    SYNTAX_FAST_PATHS(dpkg_compare),
    .take_epoch = take_leading_v,
    .keeps_v = true,
    .items = package_items,
    .parts = opam_parts,
    .split = package_split,
    .quality = package_quality,
    .releases_have_hashes = true,
    .notation = &opam_notation,
};
