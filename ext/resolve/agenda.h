/* The order in which keys are decided. A key comes after every key that can
 * offer it. In a cycle every key waits, and then the nearest comes first, or of
 * those the one that waits for the fewest. */
#ifndef VERSIONS_AGENDA_H
#define VERSIONS_AGENDA_H

#include "keys.h"

/* A binary heap. All zeros is an empty one. */
struct agenda {
  struct buffer entries;
};

/* Add a key, or add it again because it waits for fewer keys than before. A
 * lack of memory shows in `entries`. */
PRIVATE void agenda_add(struct agenda *agenda, struct key *key);

/* Take the next key that is undecided, or return NULL. */
PRIVATE struct key *agenda_next(struct agenda *agenda);

#endif
