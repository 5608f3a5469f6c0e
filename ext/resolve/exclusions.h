/* Sets of exclusions. Each names a group and an artifact, and either may be *.
 * A set never changes, so that paths can share it. */
#ifndef VERSIONS_EXCLUSIONS_H
#define VERSIONS_EXCLUSIONS_H

#include "graph.h"

struct exclusions {
  size_t count;
  const span *patterns[]; /* by address. The graph has one of each */
};

/* These return NULL if the run must end. */
PRIVATE const struct exclusions *exclusions_parse(struct graph *graph,
                                                  span text);
PRIVATE const struct exclusions *exclusions_unite(struct graph *graph,
                                                  const struct exclusions *a,
                                                  const struct exclusions *b);
PRIVATE const struct exclusions *exclusions_share(struct graph *graph,
                                                  const struct exclusions *a,
                                                  const struct exclusions *b);

/* Those of a declaration. */
PRIVATE const struct exclusions *
declaration_exclusions(struct graph *graph, struct declaration *declaration);

static inline const struct exclusions *exclusions_none(void) {
  static const struct exclusions none = {0};
  return &none;
}

PRIVATE bool exclusions_subset(const struct exclusions *part,
                               const struct exclusions *whole);

/* Does a dependency's dependency reach those who depend on it? It does not if
 * it is test, provided or optional, or if the path to it excludes it. */
PRIVATE bool dependency_is_passed_on(const struct dependency *dependency,
                                     const struct exclusions *path);

#endif
