/* What a scheme brings to the reading of ranges, and the parser that it builds
 * them with. A notation of all zeros is the common one, which parse.c gives. */
#ifndef VERSIONS_NOTATION_H
#define VERSIONS_NOTATION_H

#include "range.h"

struct parser {
  struct range *range;
  const struct notation *notation;
  span text, rest;
  struct problem *problem;
  bool bracketed;        /* it is reading intervals in brackets */
  bool parenthesised;    /* it is reading comparisons in parentheses */
  bool found_empty;      /* it refused an interval that holds nothing */
  struct buffer derived; /* the text of a bound, for operand_derive() */
};

/* Where an operand stands: a word that is not empty, between the signs. */
enum place {
  PLACE_AT_LEAST, /* [x or >=x */
  PLACE_GREATER,  /* (x or >x */
  PLACE_AT_MOST,  /* x] or <=x */
  PLACE_LESS,     /* x) or <x */
  PLACE_EQUAL,    /* [x] or =x */
  PLACE_ALONE,    /* the whole range */
};

/* Sets the bounds that an operand gives, in an interval that starts as
 * everything. Returns false if there is a problem. */
typedef bool operand_reader(struct parser *parser, span word, enum place place,
                            struct interval *interval);

/* A sign that starts a comparison. */
struct comparator {
  const char *sign;
  enum place place;
  bool negated;         /* the interval is a hole */
  operand_reader *read; /* NULL for the notation's own */
};

/* The end of a list: the five signs that every notation has. */
/* clang-format off */
#define COMPARATORS_BY(reader)                                                 \
  {.sign = ">=", .place = PLACE_AT_LEAST, .read = (reader)},                       \
  {.sign = ">", .place = PLACE_GREATER, .read = (reader)},                        \
  {.sign = "<=", .place = PLACE_AT_MOST, .read = (reader)},                         \
  {.sign = "<", .place = PLACE_LESS, .read = (reader)},                       \
  {.sign = "=", .place = PLACE_EQUAL, .read = (reader)},                         \
  {0}
/* clang-format on */

struct comparators {
  const struct comparator *list; /* each before those that it starts with */
  const char *names;             /* for a message */
  bool parentheses;              /* comparisons may stand in them */
  bool last_comma;               /* one may follow the last comparison */
};

/* Every member is optional. */
struct notation {
  /* Read the whole text, perhaps by parse_common(). */
  bool (*parse)(struct parser *parser);

  const struct comparators *comparators;

  /* Read wildcards, floors and the like, and leave the rest to operand_read().
   */
  operand_reader *operand;

  /* Widen the interval of a bare version to what it means. */
  bool (*widen_bare)(struct parser *parser, struct interval *interval);

  /* Why a text is refused as a bound, or as a bare version: see
   * foreign_syntax.h. */
  const char *(*foreign_bound)(span text);
  const char *(*foreign_bare)(span text);

  /* Why brackets can't hold the range's interval i, as a phrase to follow "this
   * scheme"; or NULL. */
  const char *(*restriction)(const struct range *range, size_t i);

  /* Write the lower or the upper bound of a version's standard range, perhaps
   * by rangify_series(). */
  void (*series)(struct buffer *out, const struct scheme *scheme, span version,
                 bool upper);

  /* Write a valid version as the ecosystem's own tools would, with zeros up to
   * the least count of numbers. */
  void (*normalize)(struct buffer *out, span version, size_t least);
};

static inline const char *notation_restriction(const struct range *range,
                                               size_t i) {
  const struct notation *notation = range->scheme->notation;
  return notation->restriction ? notation->restriction(range, i) : NULL;
}

/* An objection, for the schemes that have no unions. */
static inline const char *forbid_unions(const struct range *range, size_t i) {
  (void)range;
  return i > 0 ? "has no unions" : NULL;
}

/* parse.c */

/* Read the rest of the text in the common notation. */
PRIVATE bool parse_common(struct parser *parser);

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

/* Take holes out of the intervals so far, and refuse if that leaves none. */
PRIVATE bool parser_exclude(struct parser *parser, struct buffer *exclusions);

/* Consume a word, which may be empty, and the white space after it. */
PRIVATE span parser_take_word(struct parser *parser);

/* Consume a sign, if it comes next, and the white space after it. */
static inline bool parser_accept(struct parser *parser, char sign) {
  if (!text_skip_char(&parser->rest, sign)) return false;
  if (!ascii_graphic(byte_at(parser->rest, 0))) text_skip_space(&parser->rest);
  return true;
}

/* brackets.c and comparisons.c */

PRIVATE bool parse_brackets(struct parser *parser);
PRIVATE bool starts_comparisons(const struct parser *parser);
PRIVATE bool parse_comparisons(struct parser *parser);

/* Read a word as the notation reads it after `=`. */
PRIVATE bool read_as_equal(struct parser *parser, span word,
                           struct interval *interval);

/* operand.c */

/* Read a version, by order alone. A range that is just one is a bare version.
 */
PRIVATE operand_reader operand_read;

/* Read an operand as the notation does. */
static inline bool notation_read(struct parser *parser, span word,
                                 enum place place, struct interval *interval) {
  operand_reader *read = parser->notation->operand;
  return (read ? read : operand_read)(parser, word, place, interval);
}

/* Make a bound of a word, which is a version unless the edge is a floor's or a
 * ceiling's; or of the text that was added to parser->derived, which is then
 * cleared. */
PRIVATE bool operand_bound(const struct parser *parser, span word,
                           enum edge edge, struct bound *bound);
PRIVATE bool operand_derive(struct parser *parser, enum edge edge,
                            struct bound *bound);

/* If a word in brackets is a valid version and then the suffix, that version.
 * Otherwise it is empty. */
PRIVATE span operand_before_suffix(const struct parser *parser, span word,
                                   const char *suffix);

/* Read a word that is a floor or a ceiling, to which all brackets are alike. */
PRIVATE bool operand_between(const struct parser *parser, span word,
                             enum edge edge, enum place place,
                             struct interval *interval);

/* A widen_bare, for where a bare version is a minimum. */
PRIVATE bool widen_to_minimum(struct parser *parser, struct interval *interval);

static inline bool place_is_lower(enum place place) {
  return place == PLACE_AT_LEAST || place == PLACE_GREATER;
}

static inline bool place_is_upper(enum place place) {
  return place == PLACE_AT_MOST || place == PLACE_LESS;
}

#endif
