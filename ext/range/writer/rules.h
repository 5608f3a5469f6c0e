/* The intervals to write for a tool that has a rule about pre-releases. */
#ifndef VERSIONS_WRITER_RULES_H
#define VERSIONS_WRITER_RULES_H

#include "draft.h"

/* Each list is sorted. An interval in the one is never joined to one in the
 * other. */
struct alternatives {
  struct intervals ordinary;
  struct intervals with_prereleases; /* only under RULE_BY_ALTERNATIVE */
};

/* Fill the lists, as the style's rule needs. This may change the draft's set,
 * but not its plain versions. Returns false if memory ran out. */
PRIVATE bool alternatives_by_rule(struct alternatives *alternatives,
                                  struct draft *draft);

#endif
