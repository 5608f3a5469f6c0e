/* What one connection knows: its schemes, each of which is also a collation.
 * Everything registered with SQLite holds a reference; the last frees it. */
#ifndef VERSIONS_REGISTRY_H
#define VERSIONS_REGISTRY_H

#include "api.h"

#include "../range/range.h"
#include "../schemes/maven/custom.h"

struct defined_scheme {
  struct custom custom; /* first: a collation's argument points at both */
  struct registry *registry;
  struct defined_scheme *next;
  char definition[]; /* the JSON, as it was given */
};

/* A parsed range that version_in_range() keeps from row to row. */
struct kept_range {
  struct range range;
  struct registry *registry;
};

PRIVATE void kept_range_free(struct kept_range *kept);

struct registry {
  size_t references;
  struct defined_scheme *defined; /* oldest first */
  struct kept_range *spare_range; /* for version_in_range() */
  unsigned rows_since_offer;
};

/* A registry with one reference, or NULL. */
PRIVATE struct registry *registry_new(void);
PRIVATE void registry_release(struct registry *registry);

/* The user data of a function or a module. */
struct binding {
  const void *target; /* its struct function or struct table */
  struct registry *registry;
};

/* A binding that holds a reference, or NULL; and its destructor for SQLite. */
PRIVATE struct binding *binding_new(struct registry *registry,
                                    const void *target);
PRIVATE void binding_free(void *binding);

/* Create the collations of the built-in schemes. Returns a result code. */
PRIVATE int registry_add_builtins(sqlite3 *db);

/* Create a scheme's collation and, if that works, take the scheme over. */
PRIVATE int registry_add(struct registry *registry, sqlite3 *db,
                         struct defined_scheme *defined);

/* A walk over all schemes, built-in ones first. Start it as {registry}. */
struct scheme_walk {
  const struct registry *registry;
  size_t builtins_seen;
  const struct defined_scheme *defined; /* NULL at a built-in scheme */
  const struct scheme *scheme;
};

/* Move to the next scheme. Returns false past the last. */
PRIVATE bool scheme_walk_next(struct scheme_walk *walk);

/* Move to the scheme with this name. Returns false if there is none. */
PRIVATE bool scheme_walk_to(struct scheme_walk *walk, span name);

#endif
