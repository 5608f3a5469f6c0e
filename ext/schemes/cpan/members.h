/* CPAN: the versions of Perl's module `version`. One is *dotted* if it has a
 * `v` or two dots, and each number is then a component. Any other is a decimal,
 * whose fraction is cut into threes: 1.0203 is v1.20.300. */
#ifndef VERSIONS_CPAN_MEMBERS_H
#define VERSIONS_CPAN_MEMBERS_H

#include "../../core/syntax.h"

PRIVATE const struct syntax cpan_syntax;
PRIVATE bool cpan_step(struct stream *stream);
PRIVATE int cpan_compare(const struct scheme *scheme, span a, span b);

/* A walk over the components of a version. */
struct cpan_walk {
  span rest;
  bool is_decimal;
};

struct cpan_component {
  span text;   /* as it is written */
  span digits; /* of its value */
};

/* Start a walk, and return the first component, whose text may be empty. */
PRIVATE struct cpan_component cpan_first(struct cpan_walk *walk, span version);

/* Take the next one. Returns false if there is none. */
PRIVATE bool cpan_next(struct cpan_walk *walk, struct cpan_component *next);

#endif
