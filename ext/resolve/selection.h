/* One version for each artifact that a root needs, in any scheme.
 *
 * Of the versions that meet every hard requirement, the choice is the highest
 * that a hard requirement or one of the nearest askers names, or else the
 * newest, stable ones first. Only the requirements of chosen versions count, so
 * the choice is made again until it stays the same. It never tries an older
 * version to avoid a conflict. */
#ifndef VERSIONS_SELECTION_H
#define VERSIONS_SELECTION_H

#include "graph.h"

struct selection_row {
  span artifact;
  span version;       /* empty if none was chosen */
  const char *status; /* ok, conflict, missing, unsettled or problem */
  span asked;         /* who asked for what */
};

/* Add the rows to a buffer. They point into the graph, which serves for only
 * one call. */
PRIVATE bool selection_of(struct graph *graph, span artifact, span version,
                          struct buffer *rows);

#endif
