/* The two halves of the range parser: notation.c reads the brackets and signs,
 * and words.c gives meaning to the words between them. A word is a version, a
 * floor or a wildcard, as the scheme allows, and is never empty. */
#ifndef VERSIONS_OPERAND_H
#define VERSIONS_OPERAND_H

#include "range.h"

struct parser {
  struct range *range;
  const struct range_syntax *syntax;
  span text, rest;
  struct problem *problem;
};

/* Start the message that refuses the range. Returns false. */
static inline bool refuse(const struct parser *parser, const char *reason) {
  return problem_set(parser->problem, "invalid %s range %s: %s",
                     parser->range->scheme->name, quoted(parser->text).text,
                     reason);
}

/* Set an interval's lower bound, its upper bound, or both, from a word. */
PRIVATE bool word_as_lower(const struct parser *parser, span word,
                           bool inclusive, struct interval *interval);
PRIVATE bool word_as_upper(const struct parser *parser, span word,
                           bool inclusive, struct interval *interval);
PRIVATE bool word_as_pin(const struct parser *parser, span word,
                         struct interval *interval);

/* Set both bounds from a word that stands alone in square brackets, or from the
 * word that is the whole range. */
PRIVATE bool word_in_brackets(const struct parser *parser, span word,
                              struct interval *interval);
PRIVATE bool word_alone(const struct parser *parser, struct interval *interval);

#endif
