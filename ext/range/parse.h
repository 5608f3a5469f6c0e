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

/* Does an option say that the text is for that, and not for a tool's own
 * notation? `is_bare` says that it is just a version. */
static inline bool options_want_common(const struct options *options,
                                       bool is_bare) {
  return options->advisory || (is_bare && options->bare != BARE_DEFAULT);
}

/* Read alternatives that are split by ||, each with the parser given. */
PRIVATE bool parse_alternatives(struct parser *parser, range_parser *parse);

#endif
