/* All that the core and the SQL layer know of a scheme. Every text that they
 * pass in is trimmed and not empty, and all but check() get only valid ones. */
#ifndef VERSIONS_SCHEME_H
#define VERSIONS_SCHEME_H

#include "../base/automaton.h"
#include "../base/buffer.h"
#include "../base/problem.h"
#include "token.h"

/* The longest version that a function takes. Collations have no limit. */
#define MAX_VERSION_SIZE 4096

/* The three blocks of every order, lowest first. Each starts its keys. */
enum standing {
  INVALID = 'j',
  UNORDERED = 'u', /* valid, but with a place in the collation only */
  ORDERED = 'v',
};

/* Where a text stops being a version, and what should have stood there. */
struct flaw {
  const char *at;
  const char *expected;
};

/* An automaton that takes only ORDERED versions, and at least the usual ones.
 */
struct syntax {
  const transitions *table;
  uint32_t ends;               /* a bit for each state that ends a version */
  const char *const *expected; /* after each state, for syntax_check() */
};

#define FIRST_STATE 1

static inline bool syntax_fits(const struct syntax *syntax, span text) {
  return syntax->ends >> automaton_run(syntax->table, FIRST_STATE, text) & 1;
}

enum quality {
  QUALITY_SNAPSHOT,
  QUALITY_DEV,
  QUALITY_ALPHA,
  QUALITY_BETA,
  QUALITY_MILESTONE,
  QUALITY_RC,
  QUALITY_RELEASE,
};

/* A name for version_part(). Where two parts share a name or an item, the later
 * one wins. */
struct part {
  const char *name;
  const char *alias; /* optional */
  bool numeric;      /* its value is the digits at its end, or else 0 */
  bool weak;         /* it yields an item to any other part */
  /* Optional: writes the part where that is more than a slice of the text. */
  void (*spell)(span version, struct buffer *out);
};

/* Every scheme's parts start with these. */
/* clang-format off */
#define LEADING_PARTS                                                          \
  {.name = "major", .numeric = true},                                          \
  {.name = "minor", .numeric = true},                                          \
  {.name = "patch", .alias = "revision", .numeric = true}
/* clang-format on */
#define LEADING_PART_COUNT 3
#define MAX_PARTS 40

struct scheme {
  const char *name;  /* in upper case */
  const void *rules; /* for the functions below */

  /* Judge a text that the syntax, if any, does not take, and fill the flaw if
   * it is INVALID. NULL if all are valid. */
  enum standing (*check)(const struct scheme *scheme, span text,
                         struct flaw *flaw);

  const struct syntax *syntax; /* optional: see syntax.h */

  /* Push the next few tokens, or none, and return whether more may follow. Like
   * check(), it runs inside collations: in linear time over the whole text,
   * with no allocation and no state outside the stream. */
  bool (*step)(struct stream *stream);

  /* Add each number and word of the text to a list, with item_add(). */
  void (*items)(const struct scheme *scheme, span text, struct buffer *items);

  /* Set values[i] for each parts[i] that the text has. The leading parts come
   * filled in, and the others empty. The list ends with a NULL name. */
  const struct part *parts;
  void (*split)(const struct scheme *scheme, span text, span *values);

  /* The quality of an ORDERED version. */
  enum quality (*quality)(const struct scheme *scheme, span text);

  /* Optional: consume what may stand before the leading numbers, and return the
   * digits of the epoch among it. */
  span (*take_epoch)(span *text);

  /* Publishers put any words in its versions, and some of those name variants.
   * Then items() and quality() also take a word on its own. */
  bool free_form;

  const struct notation *notation; /* of its ranges: see range/notation.h */
  char ceiling_rank;               /* if that has ceilings: what ends one */

  /* The rest is optional, and only for speed: see shortcut.h. */
  bool ordered_by_lead;
  bool ordered_at_a_glance;
  char epoch_mark; /* for that: what follows an epoch */
  bool takes_v;    /* and whether a version may start with `v` */

  /* Order any two byte strings, with the sign of compare_plainly(). */
  int (*quick_compare)(const struct scheme *scheme, span a, span b);

  /* The same for two ORDERED versions, where a glance has not settled it. */
  int (*compare_ordered)(const struct scheme *scheme, span a, span b);

  /* Add what key_write_plainly() would, or add nothing and return false. */
  bool (*quick_key)(const struct scheme *scheme, span text, struct buffer *out);
};

/* The standing of any trimmed text. */
static inline enum standing version_standing(const struct scheme *scheme,
                                             span text) {
  struct flaw unused;
  if (span_empty(text)) return INVALID;
  if (scheme->syntax && syntax_fits(scheme->syntax, text)) return ORDERED;
  return scheme->check ? scheme->check(scheme, text, &unused) : ORDERED;
}

static inline bool both_ordered(const struct scheme *scheme, span a, span b) {
  return version_standing(scheme, a) == ORDERED &&
         version_standing(scheme, b) == ORDERED;
}

/* Add to a message why a text is INVALID. Returns false. */
PRIVATE bool version_explain(const struct scheme *scheme, span text,
                             struct problem *problem);

static inline void stream_open(struct stream *stream,
                               const struct scheme *scheme, span text,
                               char end_rank) {
  stream->scheme = scheme;
  stream->text = stream->rest = text;
  stream->state = 0;
  stream->ahead = span_of(text.at, 0);
  stream->end_rank = end_rank;
  stream->taken = stream->pushed = 0;
}

/* The next token. The one with the end rank is the last to ask for. */
static inline const struct token *stream_next(struct stream *stream) {
  while (stream->taken == stream->pushed) {
    stream->taken = stream->pushed = 0;
    if (!stream->scheme->step(stream)) push_mark(stream, stream->end_rank);
  }
  return &stream->queue[stream->taken++];
}

#endif
