/* A scheme's grammar as an automaton, which also says where a text fails it. */
#ifndef VERSIONS_SYNTAX_H
#define VERSIONS_SYNTAX_H

#include "../base/automaton.h"
#include "scheme.h"

#define FIRST_STATE 1

struct syntax {
  const transitions *table;
  uint32_t ends;               /* a bit for each state that ends a version */
  const char *const *expected; /* for each state: what may come next */
};

static inline bool syntax_fits(const struct syntax *syntax, span text) {
  return syntax->ends >> automaton_run(syntax->table, FIRST_STATE, text) & 1;
}

/* The check() of a scheme that has a syntax. */
PRIVATE enum standing syntax_check(const struct scheme *scheme, span text,
                                   struct flaw *flaw);

#endif
