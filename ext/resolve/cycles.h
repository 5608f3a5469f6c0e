/* In a cycle, a key is decided before some of those that can offer it. What
 * they would offer can't win, but Maven still counts its range and its scope.
 *
 * This is an approximation, since Maven's own answer in a cycle is erratic. So
 * it has an allowance of work, and counts nothing once that is spent. */
#ifndef VERSIONS_CYCLES_H
#define VERSIONS_CYCLES_H

#include "offers.h"

/* All zeros is ready for use. */
struct cycles {
  struct buffer members; /* struct key *, of the cycles that have been broken */
  struct buffer queue, offers;
  size_t work;
};

/* Add to a buffer of nodes what the undecided members of cycles would offer of
 * a key that still waits for some of them. */
PRIVATE bool cycles_find_late_offers(struct graph *graph, struct cycles *cycles,
                                     struct key *key, struct buffer *late);

PRIVATE void cycles_free(struct cycles *cycles);

#endif
