/* Two dependencies conflict if they have the same key: group, artifact,
 * extension and classifier. A classpath has one version of each key. */
#ifndef VERSIONS_KEYS_H
#define VERSIONS_KEYS_H

#include "graph.h"

/* What Maven knows of a dependency's type. */
struct artifact_type {
  const char *name;
  const char *extension;  /* NULL if it is the type's name */
  const char *classifier; /* for a dependency that has none */
  bool on_classpath;
  bool includes_dependencies; /* as a war does, so that none is below it */
};

PRIVATE const struct artifact_type *artifact_type_of(span type);

PRIVATE span dependency_classifier(const struct dependency *dependency);

/* What the root's dependency management says of a key. */
struct management {
  span version, scope;
  enum optionality optionality;
  const struct exclusions *exclusions;
};

/* An edge between two keys, in a list of those that start or end at one. */
struct link {
  struct key *key;
  struct link *next;
};

struct key {
  size_t serial; /* counts the keys in the order in which they were met */
  struct management managed;
  struct key *joined; /* by a relocation: the key that stands for both */

  /* From the survey. */
  size_t least_depth;    /* 0 if it was never offered */
  struct link *offers;   /* the keys that it can offer */
  struct link *offerers; /* and those that can offer it */
  size_t waits_for;      /* how many of those are undecided */

  /* For the decisions. */
  struct node *candidates;
  bool decided, in_cycle;
  size_t mark;
};

PRIVATE struct key *key_of(struct graph *graph,
                           const struct dependency *dependency);

/* The key that stands for this one and all that are joined with it. */
PRIVATE struct key *key_leader(struct key *key);

PRIVATE void keys_join(struct key *a, struct key *b);

#endif
