/* What one connection knows: its schemes, each of which is also a collation.
 * Everything registered with SQLite holds a reference; the last frees it. */
#ifndef VERSIONS_REGISTRY_H
#define VERSIONS_REGISTRY_H

#include "api.h"

#include "../range/cache.h"
#include "../schemes/any_range.h"
#include "../schemes/list.h"
#include "../schemes/maven/custom.h"

struct defined_scheme {
  struct custom custom;
  char definition[]; /* the JSON, as it was given */
};

/* A name, and the scheme that it stands for. SQLite won't replace a collation
 * from within a statement, so a definition takes a built-in scheme's name by
 * changing its entry, which the collation reads, perhaps on another thread. */
struct entry {
  const struct scheme *_Atomic scheme;
  struct defined_scheme *defined; /* NULL for a built-in scheme */
  bool reserved;                  /* no user may have the name */
  bool collates;                  /* the collation of that name is ours */
  struct registry *registry;
  struct entry *next;
};

/* A parsed range that version_in_range() keeps from row to row. */
struct kept_range {
  struct range range;
  struct registry *registry;
};

PRIVATE void kept_range_free(struct kept_range *kept);

/* The user data of a function or a module. */
struct binding {
  const void *target; /* its struct function or struct table */
  struct registry *registry;
};

/* To allocate each binding by itself took a sixth of the time of a load. */
struct binding_block {
  struct binding_block *older;
  size_t used;
  struct binding bindings[60];
};

struct registry {
  struct scheme_finder finder; /* first, so that it leads to the registry */
  sqlite3 *db;
  struct registry *next; /* in the process */
  size_t references;
  bool installed;                /* all our functions are registered */
  bool resolving;                /* a call of the resolver is under way */
  struct running_query *running; /* the innermost: see query.c */

  /* The built-in schemes. They start a linked list, in which the user's own
   * follow, oldest first. */
  struct entry entries[BUILTIN_COUNT];

  /* The name that was last found, as it was spelled, since most rows repeat it.
   */
  struct entry *recent;
  char recent_name[MAX_NAME_SIZE];
  size_t recent_size;

  /* The same for a purl type, which was then no scheme's name. */
  const struct scheme *recent_of_type;
  char recent_type[MAX_NAME_SIZE];
  size_t recent_type_size;

  struct binding_block *newest_bindings;

  /* For version_in_range(): see in_range.c. */
  struct kept_range *reusable_range;
  struct range_cache *cache; /* or NULL */
  unsigned rows_since_offer, ranges_parsed;
};

/* Take a reference to a connection's registry, which is made if need be.
 * Returns a result code: SQLITE_MISUSE if we are serving another copy of
 * SQLite. */
PRIVATE int registry_open(sqlite3 *db, const sqlite3_api_routines *api,
                          struct registry **registry);
PRIVATE void registry_release(struct registry *registry);

/* The entry with this name, or NULL. */
PRIVATE struct entry *registry_search(struct registry *registry, span name);

static inline struct entry *registry_find(struct registry *registry,
                                          span name) {
  bool again =
      text_same(name, span_of(registry->recent_name, registry->recent_size));
  return again ? registry->recent : registry_search(registry, name);
}

/* The scheme with this name, or else with this purl type, or NULL. */
PRIVATE const struct scheme *registry_scheme(struct registry *registry,
                                             span name);

/* A name now stands for another scheme. Forget the last type that was looked
 * up, and all parsed ranges, since a set or a vers names its scheme. */
PRIVATE void registry_forget_names(struct registry *registry);

/* Has a definition taken the name of this built-in scheme? */
PRIVATE bool registry_hides(const struct registry *registry,
                            const struct scheme *scheme);

/* A binding that holds a reference, or NULL; and its destructor for SQLite. */
PRIVATE struct binding *binding_new(struct registry *registry,
                                    const void *target);
PRIVATE void binding_release(void *binding);

#endif
