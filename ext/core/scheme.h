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

/* Every order has these three blocks, lowest first. The letter starts a key. */
enum validity {
  INVALID = 'j',
  UNORDERED = 'u', /* valid, and sorted by the collation, but not comparable */
  ORDERED = 'v',
};

/* Where a text stops being a version, and what should have stood there. */
struct syntax_error {
  const char *at;
  const char *expected;
};

/* A grammar as a finite automaton. Every text that it accepts is ORDERED. It
 * may leave unusual versions for check() to accept. */
struct syntax {
  const transitions *table;
  uint32_t ends;               /* a bit for each accepting state */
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

/* A name for version_part(). If two parts have the same name, or contain the
 * same item, the later one in the list is used. */
struct part {
  const char *name;
  const char *alias; /* optional */
  bool numeric;      /* its value is the digits at its end, or else 0 */
  bool weak;         /* it is an item's role only if no earlier part is */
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

/* Ways to get the same answers sooner. All are optional, and the tests compare
 * each with the plain path. fast_paths.h has the pieces to build them from. */
struct fast_paths {
  bool by_packed_numbers; /* compare_packed_numbers() is sound here */
  bool by_prefix8;        /* so is prefix8_compare(), given the next three */
  char epoch_mark;        /* the character that follows an epoch, or 0 */
  bool takes_v;           /* a version may start with `v` */
  bool dash_like_dot;     /* 1-5 may be greater than 1.2 */

  /* Order any two byte strings, with the sign of compare_plainly(). */
  int (*compare)(const struct scheme *scheme, span a, span b);

  /* The same for two ORDERED versions that prefix8_compare() has not settled.
   */
  int (*compare_ordered)(const struct scheme *scheme, span a, span b);

  /* Add what key_write_plainly() would, or add nothing and return false. */
  bool (*key)(const struct scheme *scheme, span text, struct buffer *out);

  /* Is the quality of an ORDERED version that of a release? */
  bool (*is_release)(span text);
};

struct scheme {
  /* REQUIRED */

  const char *name; /* in upper case */

  /* The order. Push the next few tokens, or none, and return whether more may
   * follow. This runs inside collations, as check() does: it must take linear
   * time over the whole text, allocate nothing, and keep its state in the
   * stream. For the sake of floors it must also take one to three numbers that
   * are no version, and any numbers if the scheme has no `syntax` or is
   * `free_form`. */
  bool (*step)(struct stream *stream);

  /* Add each number and word of the text to a list, with item_add(). */
  void (*items)(const struct scheme *scheme, span text, struct buffer *items);

  /* The names for version_part(), ending with a NULL name. split() sets
   * values[i] for each parts[i] that the text has. It gets major, minor and
   * patch filled in, and the others empty. */
  const struct part *parts;
  void (*split)(const struct scheme *scheme, span text, span *values);

  /* The quality of an ORDERED version. */
  enum quality (*quality)(const struct scheme *scheme, span text);

  const struct notation *notation; /* of its ranges: see range/notation.h */

  /* OPTIONAL */

  /* The types of package URL and of vers that name it, such as "deb". */
  const char *types[3];

  /* The grammar. A text that `syntax` does not accept goes to check(), which
   * fills the error if it is INVALID. Without check(), every text is valid. */
  const struct syntax *syntax;
  enum validity (*check)(const struct scheme *scheme, span text,
                         struct syntax_error *error);

  /* What else to try with an INVALID text, as a clause; or NULL. */
  const char *(*advice)(span text);

  /* Would the scheme's own tool accept a valid version as it is written?
   * Without this, it accepts them all. */
  bool (*is_strict)(span text);

  /* Add an equal version, as that tool prints it. */
  void (*print)(struct buffer *out, span text);

  /* Consume what may stand before the leading numbers, such as `v` or `1:`, and
   * return the digits of the epoch among it. */
  span (*take_epoch)(span *text);

  bool takes_underscores; /* between the leading numbers, as in 7_88_1 */
  bool
      keeps_v; /* a leading `v` counts, so a derived version must have it too */

  /* Add the dotted form of a version: see dotted.h. */
  void (*write_dotted)(struct buffer *out, span version);

  /* Does a valid version name a branch, whose code changes under that name? */
  bool (*is_branch)(span text);

  char ceiling_rank; /* if its ranges have ceilings: the rank that ends one */
  const void *rules; /* for its own functions, where schemes share them */

  /* TRAITS: what its publishers and its tools are like. No code outside a
   * scheme's own files asks which scheme it has. */

  /* Publishers put any words in its versions, and some of those name variants.
   * Then items() and quality() must also take a word on its own. */
  bool free_form;

  /* A commit hash says what a release was built from. It does not make the
   * version unstable. */
  bool releases_have_hashes;

  /* A version that is a date is no upgrade of one that is not. */
  bool has_dated_line;

  bool finds_words_in_hashes; /* quality() takes 1ea2 for early access */
  bool zero_major_breaks;     /* 0.3 is incompatible with 0.2, as for a caret */
  bool tool_selects_least;    /* of the versions that a requirement admits */
  bool has_local_versions;    /* 1.0+cpu is a build of 1.0, and has its flaws */
  bool epoch_stands_apart;    /* a purl may have it as a qualifier */
  bool has_enterprise_builds; /* for modules and releases of Enterprise Linux */

  /* The scheme whose order its publishers mean, if that is another. */
  const struct scheme *judged_as;

  /* ONLY FOR SPEED */

  struct fast_paths fast;
};

/* The validity of any trimmed text. */
static inline enum validity version_validity(const struct scheme *scheme,
                                             span text) {
  struct syntax_error unused;
  if (span_empty(text)) return INVALID;
  if (scheme->syntax && syntax_fits(scheme->syntax, text)) return ORDERED;
  return scheme->check ? scheme->check(scheme, text, &unused) : ORDERED;
}

static inline bool both_ordered(const struct scheme *scheme, span a, span b) {
  return version_validity(scheme, a) == ORDERED &&
         version_validity(scheme, b) == ORDERED;
}

static inline bool version_is_release(const struct scheme *scheme, span text) {
  if (scheme->fast.is_release) return scheme->fast.is_release(text);
  return scheme->quality(scheme, text) == QUALITY_RELEASE;
}

static inline bool version_is_strict(const struct scheme *scheme, span text) {
  return !scheme->is_strict || scheme->is_strict(text);
}

/* Add a valid version in its normal form, or as it is if the scheme has none.
 */
PRIVATE void version_print(struct buffer *out, const struct scheme *scheme,
                           span text);

/* The take_epoch of a scheme that allows a leading `v` and has no epochs. */
PRIVATE span take_leading_v(span *text);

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
