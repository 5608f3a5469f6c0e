/* Maven's way of reading a version, with the choices in which MAVEN, MERCURY
 * and user-defined schemes differ. A dialect is such a scheme's `rules`. */
#ifndef VERSIONS_DIALECT_H
#define VERSIONS_DIALECT_H

#include "../../core/qualifier.h"
#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"

enum dash {
  DASH_WEAKER,   /* 1-1 < 1.1 */
  DASH_EQUAL,    /* 1-1 = 1.1 */
  DASH_STRONGER, /* 1.9 < 1-0 */
};

struct dialect {
  const struct qualifier *qualifiers;
  unsigned release; /* the place of the release word */
  bool initials;    /* a1, b1 and m1 are alpha, beta and milestone */
  bool case_sensitive;
  bool unknown_first; /* other words rank before the listed ones */
  enum dash dash;
};

/* MAVEN's dialect, from which a definition starts. */
PRIVATE const struct dialect maven_dialect;

/* A number or a word. An empty piece is the number 0. */
struct piece {
  span text;
  bool is_word;
  bool starts_segment;
  const struct qualifier *listed; /* a word's entry, or NULL */
};

/* Consume a piece, and a separator after it, from the rest of a version. */
PRIVATE struct piece dialect_next_piece(const struct dialect *dialect,
                                        span version, span *rest);

/* Is the piece a word that ranks before the release word? */
static inline bool piece_is_prerelease(const struct dialect *dialect,
                                       const struct piece *piece) {
  if (piece->listed) return piece->listed->place < dialect->release;
  return piece->is_word && dialect->unknown_first;
}

/* Is what is left of a stream below (-1) or above (1) the end of a version, or
 * is it only padding (0)? */
PRIVATE int dialect_side(struct stream *stream);

/* The members of struct scheme. */
PRIVATE int dialect_compare(const struct scheme *scheme, span a, span b);
PRIVATE bool dialect_key(const struct scheme *scheme, span text,
                         struct buffer *out);
PRIVATE bool dialect_step(struct stream *stream);
PRIVATE void dialect_items(const struct scheme *scheme, span text,
                           struct buffer *items);
PRIVATE void dialect_split(const struct scheme *scheme, span text,
                           span *values);
PRIVATE enum quality dialect_quality(const struct scheme *scheme, span text);
PRIVATE operand_reader dialect_operand;

/* Set the interval of all versions that have these leading numbers. */
PRIVATE bool dialect_wildcard(struct parser *parser, span numbers,
                              struct interval *interval);

enum {
  DIALECT_QUALIFIER = LEADING_PART_COUNT,
  DIALECT_BUILD,
  DIALECT_PART_COUNT,
};

PRIVATE const struct part dialect_parts[DIALECT_PART_COUNT + 1];

/* What the initialisers of all these schemes have in common. */
#define DIALECT_MEMBERS                                                        \
  .step = dialect_step, .items = dialect_items, .parts = dialect_parts,        \
  .split = dialect_split, .quality = dialect_quality, .free_form = true,       \
  .fast.by_packed_numbers = true, .fast.compare = dialect_compare,             \
  .fast.key = dialect_key

/* The same for their notations. */
#define DIALECT_NOTATION                                                       \
  .operand = dialect_operand, .foreign_bound = foreign_syntax_in_bound,        \
  .foreign_bare = foreign_syntax_in_bare

/* The style of those that have no tool, and write their own notation. It spells
 * a floor as 2.min. */
#define DIALECT_STYLE                                                          \
  .lower = {"[%v,)", "(%v,)", "[%v.min,)"},                                    \
  .upper = {"(,%v)", "(,%v]", "(,%v.min)"}, .idioms = {"[%n.*]"},              \
  .pin = "[%v]", .everything = "(,)", .either = ","

#endif
