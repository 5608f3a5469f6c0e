/* The versions that the `affected` entries of an OSV record give one package.
 */
#ifndef VERSIONS_AFFECTED_H
#define VERSIONS_AFFECTED_H

#include "../base/json.h"
#include "../range/range.h"

/* All zeros is ready to be started, again and again. */
struct affected {
  const struct scheme *scheme;
  struct intervals intervals;
  struct intervals fixes; /* each version that a `fixed` event ends one at */
  struct problem problem; /* the first thing unreadable, or an empty message */
  bool no_memory;

  /* For the entry and the range at hand. */
  struct intervals ranged;
  struct buffer events;
  struct range parsed;
  struct arena texts;
};

PRIVATE void affected_start(struct affected *affected,
                            const struct scheme *scheme);
PRIVATE void affected_add(struct affected *affected, const struct json *entry);

/* Merge the intervals. Returns false if memory ran out since the start. */
PRIVATE bool affected_finish(struct affected *affected);

/* The version that fixes one of those intervals, or an empty text. */
PRIVATE span affected_fix(const struct affected *affected,
                          const struct interval *interval);

PRIVATE void affected_free(struct affected *affected);

#endif
