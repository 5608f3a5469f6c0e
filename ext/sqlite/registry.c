#include "registry.h"

#include "../core/compare.h"
#include "../schemes/list.h"

void kept_range_free(struct kept_range *kept) {
  if (!kept) return;
  range_free(&kept->range);
  sqlite3_free(kept);
}

struct registry *registry_new(void) {
  struct registry *registry = sqlite3_malloc(sizeof *registry);
  if (registry) *registry = (struct registry){.references = 1};
  return registry;
}

static struct registry *registry_retain(struct registry *registry) {
  registry->references++;
  return registry;
}

void registry_release(struct registry *registry) {
  if (--registry->references > 0) return;
  while (registry->defined) {
    struct defined_scheme *defined = registry->defined;
    registry->defined = defined->next;
    sqlite3_free(defined);
  }
  kept_range_free(registry->spare_range);
  sqlite3_free(registry);
}

struct binding *binding_new(struct registry *registry, const void *target) {
  struct binding *binding = sqlite3_malloc(sizeof *binding);
  if (binding) *binding = (struct binding){target, registry_retain(registry)};
  return binding;
}

void binding_free(void *binding) {
  registry_release(((struct binding *)binding)->registry);
  sqlite3_free(binding);
}

/* This may run on a sorter's worker thread. It only reads the scheme. */
static int collate(void *scheme, int a_size, const void *a, int b_size,
                   const void *b) {
  return compare_versions(scheme, span_of(a, (size_t)a_size),
                          span_of(b, (size_t)b_size));
}

static int create_collation(sqlite3 *db, const struct scheme *scheme,
                            void (*destroy)(void *)) {
  return sqlite3_create_collation_v2(db, scheme->name, SQLITE_UTF8,
                                     (void *)scheme, collate, destroy);
}

int registry_add_builtins(sqlite3 *db) {
  int rc = SQLITE_OK;
  for (size_t i = 0; rc == SQLITE_OK && builtin_scheme(i); i++) {
    rc = create_collation(db, builtin_scheme(i), NULL);
  }
  return rc;
}

static void release_defined(void *defined) {
  registry_release(((struct defined_scheme *)defined)->registry);
}

int registry_add(struct registry *registry, sqlite3 *db,
                 struct defined_scheme *defined) {
  int rc = create_collation(db, &defined->custom.scheme, release_defined);
  if (rc != SQLITE_OK) return rc;
  struct defined_scheme **last = &registry->defined;
  while (*last) last = &(*last)->next;
  *last = defined;
  defined->next = NULL;
  defined->registry = registry_retain(registry);
  return SQLITE_OK;
}

bool scheme_walk_next(struct scheme_walk *walk) {
  walk->scheme = builtin_scheme(walk->builtins_seen);
  if (walk->scheme) {
    walk->builtins_seen++;
    return true;
  }
  walk->defined = walk->defined ? walk->defined->next : walk->registry->defined;
  if (walk->defined) walk->scheme = &walk->defined->custom.scheme;
  return walk->scheme != NULL;
}

bool scheme_walk_to(struct scheme_walk *walk, span name) {
  while (scheme_walk_next(walk)) {
    if (text_is_name(name, walk->scheme->name)) return true;
  }
  return false;
}
