/* Reading what a dependency asks for. */
#ifndef VERSIONS_REQUIREMENT_H
#define VERSIONS_REQUIREMENT_H

#include "graph.h"

/* Where a requirement was written. In a POM, all that is not in brackets is a
 * plain version, even 3.x. A table has ranges in the scheme's notation. */
enum requirement_source {
  WRITTEN_IN_TABLE,
  WRITTEN_IN_POM,
};

static inline enum requirement_source
dependency_source(const struct dependency *dependency) {
  return dependency->from_pom ? WRITTEN_IN_POM : WRITTEN_IN_TABLE;
}

PRIVATE struct requirement *requirement_of(struct graph *graph,
                                           struct artifact *artifact, span text,
                                           enum requirement_source source);

/* May this version be chosen? A soft requirement allows any. */
PRIVATE bool requirement_allows(const struct requirement *requirement,
                                span version);

/* The part of the artifact's listed versions in which a range's lie. */
struct listed_part {
  size_t start, end;
};

PRIVATE struct listed_part
requirement_listed_part(const struct requirement *requirement);

#endif
