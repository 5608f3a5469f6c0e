/* How a tool writes ranges: the table that drives the one writer.
 *
 * A pattern is a term with a gap for a version. The writer fills in each
 * pattern, reads the term back with the scheme's own parser, and takes the one
 * that says most nearly what it should. So a table only lists what the tool can
 * read, and never says what that means. The gaps are
 *
 *     %v   a bound's version
 *     %n   the first one, two or more numbers of the lower bound
 *     %u   the version of the upper bound, in an idiom
 *
 * Every list may be shorter than its array, and every member is optional. */
#ifndef VERSIONS_STYLE_H
#define VERSIONS_STYLE_H

#include "../../base/base.h"

#define MAX_PATTERNS 8

typedef const char *patterns[MAX_PATTERNS];

struct style {
  patterns lower, upper; /* each for one bound: ">=%v" */
  patterns lone_lower;   /* in place of `lower`, if there is no upper bound */
  patterns exclusions;   /* each leaves a gap: "!=%v" */
  patterns idioms;       /* each for a whole interval, the best first: "^%v" */
  const char *pin;       /* for one version: "==%v" */
  const char *everything;

  const char *both;   /* between terms that must all hold. NULL for brackets */
  const char *either; /* between alternatives. NULL if the tool has none */

  bool needs_lower; /* there can't be an upper bound alone */
  bool normalizes;  /* write every version as the tool prints it */

  /* Endings, which the writer tries to add to a bound's version. */
  const char *floor;   /* makes the least version that begins so: "-alpha" */
  const char *ceiling; /* for vers, stands in for the scheme's own ceiling */
  const char *release; /* keeps a sign from reaching down to pre-releases */

  /* Endings that the tool's signs imply, and that it tries to take off. */
  const char *implied[2];
};

/* The members for a notation of intervals in brackets. */
#define BRACKET_TERMS .lower = {"[%v,)", "(%v,)"}, .upper = {"(,%v)", "(,%v]"}

/* The same for the four signs of comparison, with or without a space. */
#define SIGN_TERMS(space)                                                      \
  .lower = {">=" space "%v", ">" space "%v"},                                  \
  .upper = {"<=" space "%v", "<" space "%v"}

#endif
