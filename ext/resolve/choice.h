/* Choosing one artifact's version from what is asked of it: see selection.h. */
#ifndef VERSIONS_CHOICE_H
#define VERSIONS_CHOICE_H

#include "graph.h"

/* A requirement of a chosen version, in a list of those on one artifact. */
struct ask {
  const struct release *asker; /* NULL for the caller */
  struct requirement *requirement;
  size_t depth;
  struct ask *next;
};

/* Set *version to the listed version that is chosen. It is empty if there is
 * none, or if a requirement can't be read. */
PRIVATE bool choose_version(struct graph *graph,
                            const struct artifact *artifact,
                            const struct ask *asks, span *version);

/* Set *status to why none was chosen: problem, conflict or missing. */
PRIVATE bool explain_no_version(struct graph *graph, const struct ask *asks,
                                const char **status);

#endif
