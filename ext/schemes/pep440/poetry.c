/* POETRY: PEP440 with the constraints of poetry-core. */
#include "members.h"

#include "../../range/foreign_syntax.h"
#include "../../range/formula.h"
#include "../list.h"

/* Cut the wildcards off the end of a word such as 1.*.*. Had it any? */
static bool cut_poetry_wildcards(span *word) {
  const char *end = word->end;
  while (text_cut(word, ".*")) {
  }
  return word->end != end;
}

static bool poetry_matching(struct parser *parser, span word, enum place place,
                            struct interval *interval) {
  span prefix = word;
  if (!cut_poetry_wildcards(&prefix)) {
    return pep440_read_matching(parser, word, place, interval);
  }
  return pep440_read_series(parser, word, prefix, interval);
}

static bool poetry_bare(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  span rest = word;
  cut_poetry_wildcards(&rest);
  if (!text_is(rest, "*") && !text_is_name(rest, "x")) {
    return poetry_matching(parser, word, place, interval);
  }
  parser->range->form = FORM_WILDCARD;
  return true;
}

/* Poetry reads >=1.2.* as >=1.2. */
static bool poetry_ordered(struct parser *parser, span word, enum place place,
                           struct interval *interval) {
  if (span_size(word) > strlen(".*")) text_cut(&word, ".*");
  return pep440_read_ordered(parser, word, place, interval);
}

/* A caret keeps the numbers up to the first of three that is not 0. */
static bool poetry_caret(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  if (!pep440_read_ordered(parser, word, place, interval)) return false;
  struct pep440 version;
  pep440_read(word, &version);
  size_t count = numbers_kept_by_caret(version.numbers, LEADING_PART_COUNT);
  return pep440_series_end(parser, &version, count, &interval->upper);
}

static bool poetry_tilde(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  if (!pep440_read_ordered(parser, word, place, interval)) return false;
  struct pep440 version;
  pep440_read(word, &version);
  size_t count = numbers_count(version.numbers) > 1 ? 2 : 1;
  return pep440_series_end(parser, &version, count, &interval->upper);
}

static const struct comparator poetry_signs[] = {
    {"^", PLACE_AT_LEAST, .read = poetry_caret},
    {"~=", PLACE_EQUAL, .read = pep440_read_compatible},
    {"~", PLACE_AT_LEAST, .read = poetry_tilde},
    {"!=", PLACE_EQUAL, .negated = true, .read = poetry_matching},
    {"<>", PLACE_EQUAL, .negated = true, .read = poetry_matching},
    ORDER_SIGNS(poetry_ordered),
    {"==", PLACE_EQUAL, .read = poetry_matching},
    {"=", PLACE_EQUAL, .read = poetry_matching},
    {"", PLACE_EQUAL, .read = poetry_bare},
    {0},
};

static const struct formula poetry_formula = {
    .signs = poetry_signs,
    .either = {"||", "|"},
    .both = {","},
    .joint = JOINED_BY_SPACE,
    .last_comma = true,
};

/* For what is no formula. It lacks ===, by which a range would be no set. */
static const struct comparator poetry_common_signs[] = {PEP440_SIGNS};

static const struct comparators poetry_comparators = {
    .list = poetry_common_signs,
    .names = "<, <=, ==, !=, >=, > or ~=",
    .parentheses = true,
    .last_comma = true,
};

static const struct style poetry_style = {
    PEP440_STYLE,
    .exclusions = {"!=%v"},
    .idioms = {"==%v", "==%n.*", "^%v", "~%v"},
    .everything = "*",
    .either = " || ",
};

static const struct notation poetry_notation = {
    .style = &poetry_style,
    BY_FORMULA(poetry_formula),
    .comparators = &poetry_comparators,
    .operand = pep440_operand,
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme poetry_scheme = {
    .name = "POETRY",
    .zero_major_breaks = true,
    PEP440_MEMBERS,
    .notation = &poetry_notation,
};
