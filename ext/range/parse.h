/* Reading ranges. */
#ifndef VERSIONS_PARSE_H
#define VERSIONS_PARSE_H

#include "operand.h"

/* Read a trimmed text into a range, which keeps its own copy of it. */
PRIVATE bool range_parse(struct range *range, const struct scheme *scheme,
                         struct options options, span text,
                         struct problem *problem);

/* The same, with a parser that takes the place of the scheme's own. */
PRIVATE bool range_parse_with(range_parser *parse, struct range *range,
                              const struct scheme *scheme,
                              struct options options, span text,
                              struct problem *problem);

/* Read the rest of the text in the common notation. */
PRIVATE range_parser parse_common;

/* Is the text for that, and not for a tool's own notation? It is if an option
 * says so, or if it starts with one of the brackets. `is_bare` says that it is
 * just a version. */
static inline bool needs_common_notation(const struct parser *parser,
                                         const char *brackets, bool is_bare) {
  const struct options *options = &parser->range->options;
  return options->advisory ||
         char_in((unsigned char)*parser->text.at, brackets) ||
         (is_bare && options->bare != BARE_DEFAULT);
}

/* Read alternatives that are split by ||, each with the parser given. */
PRIVATE bool parse_alternatives(struct parser *parser, range_parser *parse);

#endif
