/* What a scheme gets from having its grammar as an automaton. */
#ifndef VERSIONS_SYNTAX_H
#define VERSIONS_SYNTAX_H

#include "scheme.h"

/* A check(), for a syntax that takes every valid version. */
PRIVATE enum standing syntax_check(const struct scheme *scheme, span text,
                                   struct flaw *flaw);

/* A quick_compare(), for a scheme that has compare_ordered(). */
PRIVATE int syntax_compare(const struct scheme *scheme, span a, span b);

#endif
