/* PEP440: the versions of Python's packages, in any case.
 *
 *     ["v"] [N "!"] N {"." N} [pre] [post] [dev] ["+" local]
 *
 * Each of pre, post and dev is a word with a number, and may have one of `.-_`
 * before either. A post may also be just "-" N. */
#ifndef VERSIONS_MEMBERS_H
#define VERSIONS_MEMBERS_H

#include "../../base/number.h"
#include "../../core/syntax.h"
#include "../../range/parse.h"

enum phase {
  PHASE_PRE,
  PHASE_POST,
  PHASE_DEV,
  PHASE_COUNT,
};

/* A way to write a pre, a post or a dev. */
struct phase_word {
  const char *word, *normal;
  enum phase phase;
  char rank;
  enum quality quality;
};

struct stage {
  const struct phase_word *kind; /* NULL if the version has no such stage */
  span text;                     /* as written */
  span number;
};

/* A valid version, taken apart. What it lacks is empty. */
struct pep440 {
  span epoch, numbers;
  struct stage stages[PHASE_COUNT];
  span local;
};

/* The entry for a whole word, or NULL. */
PRIVATE const struct phase_word *pep440_word(span word);

PRIVATE void pep440_read(span text, struct pep440 *version);

/* Consume a run of a local version, and the separator after it. */
PRIVATE span pep440_next_local(span *local);

/* Open a stream at what follows the release numbers, which may be nothing. */
PRIVATE void pep440_open_tail(struct stream *stream,
                              const struct scheme *scheme, span tail);

/* Write the epoch and the first few numbers in normal form. With `next`, the
 * last of them is raised by 1. */
PRIVATE void pep440_write_release(struct buffer *out,
                                  const struct pep440 *version, size_t count,
                                  bool next);

/* Write all but the local in normal form. The number of one phase is raised by
 * 1, unless that is PHASE_COUNT. */
PRIVATE void pep440_write_public(struct buffer *out,
                                 const struct pep440 *version,
                                 enum phase raised);

/* Write just the local of a version, in normal form. */
PRIVATE void pep440_spell_local(span text, struct buffer *out);

enum {
  PEP440_STAGES = LEADING_PART_COUNT,
  PEP440_EPOCH = PEP440_STAGES + PHASE_COUNT,
  PEP440_LOCAL_PART,
  PEP440_PART_COUNT,
};

/* The members of struct scheme. */
PRIVATE void pep440_print(struct buffer *out, span text);
PRIVATE span pep440_take_epoch(span *text);
PRIVATE enum validity pep440_check(const struct scheme *scheme, span text,
                                   struct syntax_error *error);
PRIVATE const struct syntax pep440_syntax;
PRIVATE int pep440_compare(const struct scheme *scheme, span a, span b);
PRIVATE bool pep440_step(struct stream *stream);
PRIVATE void pep440_items(const struct scheme *scheme, span text,
                          struct buffer *items);
PRIVATE const struct part pep440_parts[PEP440_PART_COUNT + 1];
PRIVATE void pep440_split(const struct scheme *scheme, span text, span *values);
PRIVATE enum quality pep440_quality(const struct scheme *scheme, span text);
PRIVATE const struct notation pep440_notation;

/* All of them but the name and the notation, for PEP440 and POETRY. */
#define PEP440_MEMBERS                                                         \
  .types = {"pypi"}, .has_local_versions = true, .check = pep440_check,        \
  .syntax = &pep440_syntax, .step = pep440_step,                               \
  SYNTAX_FAST_PATHS(pep440_compare), .items = pep440_items,                    \
  .parts = pep440_parts, .split = pep440_split, .quality = pep440_quality,     \
  .print = pep440_print, .take_epoch = pep440_take_epoch,                      \
  .fast.epoch_mark = '!', .ceiling_rank = PEP440_CEILING

/* What their notations share: the reader of a word in brackets, and those for
 * the signs of order, for == and for ~=. */
PRIVATE operand_reader pep440_operand, pep440_read_ordered,
    pep440_read_matching, pep440_read_compatible;

/* Read a word that is a prefix and a wildcard. 1.2.* is [1.2.dev0,1.3.dev0). */
PRIVATE bool pep440_read_series(struct parser *parser, span word, span prefix,
                                struct interval *interval);

/* Make the bound at which the series of a version's first few numbers ends. */
PRIVATE bool pep440_series_end(struct parser *parser,
                               const struct pep440 *version, size_t count,
                               struct bound *bound);

/* clang-format off */
#define PEP440_SIGNS                                                           \
  {"==", PLACE_EQUAL, .read = pep440_read_matching},                           \
  {"=", PLACE_EQUAL, .read = pep440_read_matching},                            \
  {"!=", PLACE_EQUAL, .negated = true, .read = pep440_read_matching},          \
  {"~=", PLACE_EQUAL, .read = pep440_read_compatible},                         \
  COMPARATORS_BY(pep440_read_ordered)
/* clang-format on */

#define PEP440_STYLE                                                           \
  SIGN_TERMS(""), .pin = "==%v", .both = ",", .floor = ".dev0",                \
                  .ceiling = ".post999999999999999999",                        \
                  .implied = {".post0.dev0", ".dev0"}

/* The ranks of a stage, in phase_words[], lie among these. */
enum {
  PEP440_LOCAL = '*',
  PEP440_LOCAL_WORD = '-',
  PEP440_CEILING = '/',
};

#endif
