/* The state of reading one range, and what every notation does with it. */
#ifndef VERSIONS_PARSER_H
#define VERSIONS_PARSER_H

#include "range.h"

struct parser {
  struct range *range;
  const struct notation *notation;
  span text, rest;
  struct problem *problem;
  bool bracketed;        /* it is reading intervals in brackets */
  bool parenthesised;    /* it is reading comparisons in parentheses */
  bool found_empty;      /* it refused an interval that holds nothing */
  bool derived_too_long; /* it refused a bound that it made, for its size */
  struct buffer derived; /* the text of a bound, for operand_derive() */
};

/* Reads the rest of the text, which is trimmed and not empty. */
typedef bool range_parser(struct parser *parser);

/* Refuse the range for a reason, which may be found at a position or be about a
 * word. The message may be added to. All return false. */
PRIVATE bool refuse(const struct parser *parser, const char *reason);
PRIVATE bool refuse_at(const struct parser *parser, const char *reason,
                       const char *at);
PRIVATE bool refuse_word(const struct parser *parser, span word,
                         const char *reason);

/* Add an interval that was written from `start` on, or refuse an empty one. */
PRIVATE bool parser_add(struct parser *parser, const struct interval *interval,
                        const char *start);

/* Take exclusions out of some intervals, and refuse if that leaves none. */
PRIVATE bool parser_subtract(const struct parser *parser,
                             struct intervals *admitted,
                             struct intervals *exclusions);

/* The same for all the intervals of the range so far. */
PRIVATE bool parser_exclude(struct parser *parser,
                            struct intervals *exclusions);

/* Consume a word, which may be empty, and the white space after it. */
PRIVATE span parser_take_word(struct parser *parser);

/* Consume a dash with white space on both sides. */
PRIVATE bool parser_accept_hyphen(struct parser *parser);

/* Consume a sign, if it comes next, and the white space after it. */
static inline bool parser_accept(struct parser *parser, char sign) {
  if (!text_skip_char(&parser->rest, sign)) return false;
  if (!ascii_graphic(byte_at(parser->rest, 0))) text_skip_space(&parser->rest);
  return true;
}

#endif
