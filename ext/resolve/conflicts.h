/* Settling conflicts as Maven does: one version wins for each key. */
#ifndef VERSIONS_CONFLICTS_H
#define VERSIONS_CONFLICTS_H

#include "offers.h"

/* After the survey, grow the tree of winners from the root, whose children it
 * sets. A conflict between ranges is added to the failures. */
PRIVATE bool conflicts_settle(struct graph *graph, struct node *root,
                              struct buffer *failures);

#endif
