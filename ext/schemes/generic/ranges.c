/* The ranges of GENERIC are those of MAVEN, and also
 *
 *     1.2.x            the same as 1.2.*
 *     ==1.2  !=1.2     either may have a wildcard, and so may =
 *     a || b           alternatives */
#include "members.h"

#include "../../core/epoch_and_numbers.h"
#include "../maven/dialect.h"

/* Is the word numbers and then wildcards, as in 1.x.x? If so, cut those off. */
static bool cut_wildcards(const struct scheme *scheme, span *word) {
  span numbers = *word;
  while (text_cut(&numbers, ".x") || text_cut(&numbers, ".X") ||
         text_cut(&numbers, ".*") || text_cut(&numbers, ".+")) {
  }
  if (numbers.end == word->end || !is_only_numbers(scheme, numbers)) {
    return false;
  }
  *word = numbers;
  return true;
}

static bool generic_operand(struct parser *parser, span word, enum place place,
                            struct interval *interval) {
  span numbers = word;
  if (!cut_wildcards(parser->range->scheme, &numbers)) {
    return dialect_operand(parser, word, place, interval);
  }
  if (place_is_lower(place) || place_is_upper(place)) {
    return refuse_word(parser, word, NO_WILDCARD);
  }
  return dialect_wildcard(parser, numbers, interval);
}

/* A bound may end in tildes: 2~ is less than the pre-releases of 2. */
static const char *generic_foreign_bound(span text) {
  if (text_has(text, " ") || text_has(text, "(") || text_has(text, ")")) {
    return "is no bound: write - for a space or a parenthesis in a version";
  }
  while (text_cut(&text, "~")) {
  }
  return foreign_syntax_in_bound(text);
}

/* 7.1 (13891) becomes 7.1-13891. */
static void generic_spell_bound(struct buffer *out, span version) {
  bool in_gap = false;
  for (; !span_empty(version); version.at++) {
    bool is_gap = char_in((unsigned char)*version.at, " ()");
    if (in_gap && !is_gap) buffer_add_char(out, '-');
    if (!is_gap) buffer_add_char(out, *version.at);
    in_gap = is_gap;
  }
}

/* Each of these signs has several meanings, so none is guessed. */
static bool refuse_compatible(struct parser *parser, span word,
                              enum place place, struct interval *interval) {
  (void)word;
  (void)place;
  (void)interval;
  return refuse(parser, "^ and ~ are signs of NPM, CARGO and COMPOSER, ~> of "
                        "RUBYGEMS, and ~= of PEP440. Use that scheme, or write "
                        "1.2.x or >=1.2, <2");
}

static const struct comparator generic_signs[] = {
    {.sign = "==", .place = PLACE_EQUAL},
    {.sign = "!=", .place = PLACE_EQUAL, .negated = true},
    {.sign = "^", .place = PLACE_EQUAL, .read = refuse_compatible},
    {.sign = "~>", .place = PLACE_EQUAL, .read = refuse_compatible},
    {.sign = "~=", .place = PLACE_EQUAL, .read = refuse_compatible},
    {.sign = "~", .place = PLACE_EQUAL, .read = refuse_compatible},
    COMPARATORS_BY(NULL),
};

static const struct comparators generic_comparators = {
    .list = generic_signs,
    .names = "<, <=, =, ==, !=, >= or >",
};

static bool generic_parse(struct parser *parser) {
  return parse_alternatives(parser, parse_common);
}

static const struct style generic_style = {
    DIALECT_STYLE,
    .floor = "~",
};

PRIVATE_DATA const struct notation generic_notation = {
    .style = &generic_style,
    .parse = generic_parse,
    .comparators = &generic_comparators,
    .operand = generic_operand,
    .foreign_bound = generic_foreign_bound,
    .foreign_bare = foreign_syntax_in_bare,
    .spell_bound = generic_spell_bound,
};
