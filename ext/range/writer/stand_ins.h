/* The versions that may be written for a bound, and choosing the nearest term.
 */
#ifndef VERSIONS_STAND_INS_H
#define VERSIONS_STAND_INS_H

#include "draft.h"

#define MAX_STAND_INS 12

/* Valid versions, spelled as the tool can read them, the most natural first. */
struct stand_ins {
  span versions[MAX_STAND_INS];
  size_t count;
};

/* Start a list with the bound's own version, if it has one that can be written:
 * first without an ending that a sign implies, and then as it is. */
PRIVATE struct stand_ins own_versions(struct draft *draft,
                                      const struct bound *bound);

/* The same, and then the versions that lie close to the bound. */
PRIVATE struct stand_ins near_versions(struct draft *draft,
                                       const struct bound *bound);

/* Add a version with an ending, unless that is NULL or makes no version. */
PRIVATE void stand_ins_add(struct stand_ins *list, struct draft *draft,
                           span version, const char *ending);

/* How well a term's bound stands in for the wanted one, from worst to best. */
enum fit {
  FIT_NONE,
  /* On the better side. But the wanted bound is just after a version, and this
   * one is before that version. */
  FIT_CROSSES_VERSION,
  FIT_WORSE_SIDE,
  FIT_BETTER_SIDE,
  FIT_EXACT,
};

/* A search for the term whose bound is nearest to the one that is wanted. */
struct nearest {
  struct bound wanted;
  int better_side; /* 1 if it is safer to be too high, or -1 if too low */

  enum fit fit; /* of the best so far */
  struct bound bound;
  span term;
};

/* Take a term if it is the best so far. No plain version may lie between its
 * bound and the wanted one. Returns whether it was taken. */
PRIVATE bool nearest_offer(struct nearest *nearest, struct draft *draft,
                           struct bound bound, span term);

#endif
