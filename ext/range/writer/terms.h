/* Single terms, made from a style's patterns and tried on the scheme's parser.
 */
#ifndef VERSIONS_WRITER_TERMS_H
#define VERSIONS_WRITER_TERMS_H

#include "stand_ins.h"

/* A walk over all the ways to fill in some patterns. Set the first members, and
 * leave the others zero. */
struct fillings {
  const char *const *patterns; /* MAX_PATTERNS, or fewer and then a NULL */
  struct stand_ins versions;   /* for %v */
  struct interval interval;    /* for %n and %u */

  size_t pattern, tried;
  span term; /* the latest, which draft->term has as the parser reads it */
};

/* Go on to the next term that the parser takes. Is there one? */
PRIVATE bool fillings_next(struct fillings *walk, struct draft *draft);

#endif
