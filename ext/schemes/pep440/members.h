/* PEP440: the versions of Python's packages, in any case.
 *
 *     ["v"] [N "!"] N {"." N} [pre] [post] [dev] ["+" local]
 *
 * Each of pre, post and dev is a word with a number, and may have one of `.-_`
 * before either. A post may also be just "-" N. */
#ifndef VERSIONS_MEMBERS_H
#define VERSIONS_MEMBERS_H

#include "../../base/number.h"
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

/* The members of struct scheme. */
PRIVATE void pep440_print(struct buffer *out, span text);
PRIVATE span pep440_take_epoch(span *text);
PRIVATE enum validity pep440_check(const struct scheme *scheme, span text,
                                   struct syntax_error *error);
PRIVATE const struct syntax pep440_syntax;
PRIVATE int pep440_compare(const struct scheme *scheme, span a, span b);
PRIVATE bool pep440_step(struct stream *stream);
PRIVATE const struct notation pep440_notation;

/* The ranks of a stage, in phase_words[], lie among these. */
enum {
  PEP440_LOCAL = '*',
  PEP440_LOCAL_WORD = '-',
  PEP440_CEILING = '/',
};

#endif
