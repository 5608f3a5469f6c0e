/* What a scheme gets from having its grammar as an automaton. */
#ifndef VERSIONS_SYNTAX_H
#define VERSIONS_SYNTAX_H

#include "scheme.h"

/* Fill the error for a text that does not fit a syntax. Returns INVALID. */
PRIVATE enum validity syntax_explain(const struct syntax *syntax, span text,
                                     struct syntax_error *error);

/* A check(), for a syntax that takes every valid version. */
PRIVATE enum validity syntax_check(const struct scheme *scheme, span text,
                                   struct syntax_error *error);

/* A fast.compare(), for a scheme that has fast.compare_ordered(). */
PRIVATE int syntax_compare(const struct scheme *scheme, span a, span b);

/* The fast paths of such a scheme, if prefix8_compare() is sound there. */
#define SYNTAX_FAST_PATHS(ordered)                                             \
  .fast.by_prefix8 = true, .fast.compare = syntax_compare,                     \
  .fast.compare_ordered = (ordered)

#endif
