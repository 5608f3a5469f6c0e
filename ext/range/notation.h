/* What a scheme brings to the reading and writing of ranges. By default that is
 * the common notation, which parse.c reads. */
#ifndef VERSIONS_NOTATION_H
#define VERSIONS_NOTATION_H

#include "parser.h"
#include "writer/style.h"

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
  bool negated;         /* the interval is excluded, as by != */
  operand_reader *read; /* NULL for the notation's own */
};

/* clang-format off */
/* The four signs of order, for a list. */
#define ORDER_SIGNS(reader)                                                    \
  {.sign = ">=", .place = PLACE_AT_LEAST, .read = (reader)},                   \
  {.sign = ">", .place = PLACE_GREATER, .read = (reader)},                     \
  {.sign = "<=", .place = PLACE_AT_MOST, .read = (reader)},                    \
  {.sign = "<", .place = PLACE_LESS, .read = (reader)}

/* The end of a list: the five signs of the common notation. */
#define COMPARATORS_BY(reader)                                                 \
  ORDER_SIGNS(reader), {.sign = "=", .place = PLACE_EQUAL, .read = (reader)}, {0}
/* clang-format on */

struct comparators {
  const struct comparator *list; /* each before those that it starts with */
  const char *names;             /* for a message */
  bool parentheses;              /* comparisons may stand in them */
  bool bare_in_list;             /* one that stands between commas needs no = */
  bool last_comma;               /* one may follow the last comparison */
};

struct notation {
  /* How version_range_format() writes it. Every other member is optional. */
  const struct style *style;

  /* Read the whole text, perhaps by parse_common(). */
  range_parser *parse;

  /* The table of terms, "and" and "or", if that is parse_formula(). */
  const struct formula *formula;

  const struct comparators *comparators;

  /* Read wildcards, floors and the like, and leave the rest to operand_read().
   */
  operand_reader *operand;

  bool outward_brackets; /* ]1,2[ is (1,2), as in Ivy */
  bool ends_at_floors;   /* operand() reads [1,2) as [1,2-!) */

  /* Widen the interval of a bare version to what it means. */
  bool (*widen_bare)(struct parser *parser, struct interval *interval);

  /* The ecosystem's tool enforces a bare version. Otherwise that is a soft
   * requirement, which a resolver may overrule. */
  bool bare_is_hard;

  /* Why a text is refused as a bound, or as a bare version: see
   * foreign_syntax.h. */
  const char *(*foreign_bound)(span text);
  const char *(*foreign_bare)(span text);

  /* Why brackets can't hold the range's interval i, as a phrase to follow "this
   * scheme"; or NULL. */
  const char *(*restriction)(const struct range *range, size_t i);

  /* Write a merged range that is not empty, if brackets alone won't do. */
  void (*write)(struct buffer *out, const struct range *range);

  /* Write a range that is split, aligned and not empty. Returns NULL, or else
   * what it has that the notation can't write. */
  const char *(*write_split)(struct buffer *out, struct range *range);

  /* Write the first release, or the first pre-release, that follows a bound
   * other than the top. Only some orders have those: see align.h. */
  void (*first_after)(struct buffer *out, const struct bound *bound,
                      bool prerelease);

  /* Write the lower or the upper bound of a version's standard range, perhaps
   * by rangify_series(). */
  void (*series)(struct buffer *out, const struct scheme *scheme, span version,
                 bool upper);

  /* Write a valid version as an equal one that can be a bound. */
  void (*spell_bound)(struct buffer *out, span version);

  /* Write a valid version as the ecosystem's own tools would, with zeros up to
   * the least count of numbers. */
  void (*normalize)(struct buffer *out, span version, size_t least);
};

static inline const char *notation_restriction(const struct notation *notation,
                                               const struct range *range,
                                               size_t i) {
  return notation->restriction ? notation->restriction(range, i) : NULL;
}

/* A restriction, for the schemes that have no unions. */
static inline const char *forbid_unions(const struct range *range, size_t i) {
  (void)range;
  return i > 0 ? "has no unions" : NULL;
}

static inline bool place_is_lower(enum place place) {
  return place == PLACE_AT_LEAST || place == PLACE_GREATER;
}

static inline bool place_is_upper(enum place place) {
  return place == PLACE_AT_MOST || place == PLACE_LESS;
}

#endif
