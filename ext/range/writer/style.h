/* How a tool writes ranges: the table that drives the one writer.
 *
 * A pattern is a term with a placeholder. The writer fills in each pattern,
 * reads the term back with the scheme's own parser, and takes the one that says
 * most nearly what it should. So a table only lists what the tool can read, and
 * never says what that means. The placeholders are
 *
 *     %v   a bound's version
 *     %n   the first one, two or more numbers of the lower bound
 *     %u   the version of the upper bound, in an idiom
 *     %l   the last series under the upper bound, in an idiom: 1.4 for 1.5.0
 *
 * Every list may be shorter than its array, and every member is optional. */
#ifndef VERSIONS_STYLE_H
#define VERSIONS_STYLE_H

#include "../../base/base.h"

#define MAX_PATTERNS 8

typedef const char *patterns[MAX_PATTERNS];

/* Which pre-releases between its bounds a tool's range admits. */
enum prerelease_rule {
  RULE_NONE,           /* all of them */
  RULE_BY_NUMBERS,     /* those with the numbers of one that a term names */
  RULE_BY_ALTERNATIVE, /* all, if any term of the alternative names one */
  RULE_BY_TERM,        /* those with the numbers of one that each term names */
  RULE_NUMBERS_ONLY,   /* all, and a bound has only numbers */
};

struct style {
  patterns lower, upper; /* each for one bound: ">=%v" */
  patterns lone_lower;   /* in place of `lower`, if there is no upper bound */
  patterns exclusions;   /* each leaves a gap: "!=%v" */
  patterns idioms;       /* each for a whole interval, the best first: "^%v" */
  const char *pin;       /* for one version: "==%v" */
  const char *everything;
  const char *misread; /* the tool misreads terms that start with this */

  const char *both;   /* between terms that must all hold. NULL for brackets */
  const char *either; /* between alternatives. NULL if the tool has none */

  enum prerelease_rule rule;
  bool idioms_stand_alone; /* one can't be an alternative among others */
  bool needs_lower;        /* there can't be an upper bound alone */
  bool drops_build;        /* a +build misleads the tool. Needs is_branch() */
  bool normalizes;         /* write every version as the tool prints it */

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

/* Do the tool's ranges treat releases and pre-releases apart? */
static inline bool style_splits(const struct style *style) {
  return style->rule != RULE_NONE && style->rule != RULE_NUMBERS_ONLY;
}

#endif
