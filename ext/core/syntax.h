/* What a scheme gets from having its grammar as an automaton. */
#ifndef VERSIONS_SYNTAX_H
#define VERSIONS_SYNTAX_H

#include "scheme.h"

/* A check(), for a syntax that takes every valid version. */
PRIVATE enum standing syntax_check(const struct scheme *scheme, span text,
                                   struct flaw *flaw);

/* A quick_compare(), for a scheme that has compare_ordered() and is
 * ordered_at_a_glance. */
PRIVATE int syntax_compare(const struct scheme *scheme, span a, span b);

/* The members of a scheme that goes that way. */
#define SYNTAX_SHORTCUTS(compare)                                              \
  .ordered_at_a_glance = true, .quick_compare = syntax_compare,                \
  .compare_ordered = (compare)

#endif
