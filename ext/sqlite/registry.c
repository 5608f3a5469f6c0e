#include "registry.h"

#include "../base/memory.h"
#include "../schemes/types.h"

#include <stdatomic.h>

/* The registries of all open connections, so that a second load finds the first
 * without a word of SQL. The lock is our own, because each copy of SQLite in a
 * process has other mutexes. */
static struct registry *registries;
static atomic_flag registries_locked = ATOMIC_FLAG_INIT;

static void lock_registries(void) {
  while (atomic_flag_test_and_set(&registries_locked)) { /* held but briefly */
  }
}

static void unlock_registries(void) {
  atomic_flag_clear(&registries_locked);
}

/* The pointer to a connection's registry in the list, or else the NULL pointer
 * at the list's end. */
static struct registry **find_link(const sqlite3 *db) {
  struct registry **link = &registries;
  while (*link && (*link)->db != db) link = &(*link)->next;
  return link;
}

static const struct scheme *find_in_registry(struct scheme_finder *finder,
                                             span name) {
  return registry_scheme((struct registry *)finder, name);
}

static struct registry *registry_new(sqlite3 *db) {
  struct registry *registry = sqlite3_malloc(sizeof *registry);
  if (!registry) return NULL;
  memset(registry, 0, sizeof *registry);
  registry->finder.find = find_in_registry;
  registry->db = db;
  for (size_t i = 0; i < BUILTIN_COUNT; i++) {
    struct entry *entry = &registry->entries[i];
    entry->scheme = builtin_scheme(i);
    entry->reserved = i < RESERVED_COUNT;
    entry->registry = registry;
    entry->next = i + 1 < BUILTIN_COUNT ? entry + 1 : NULL;
  }
  return registry;
}

int registry_open(sqlite3 *db, const sqlite3_api_routines *api,
                  struct registry **registry) {
  int rc = SQLITE_MISUSE;
  lock_registries();
  if (!registries) api_adopt(api);
  if (api_adopted(api)) {
    struct registry **link = find_link(db);
    if (!*link) *link = registry_new(db);
    *registry = *link;
    if (*link) (*link)->references++;
    rc = *link ? SQLITE_OK : SQLITE_NOMEM;
  }
  unlock_registries();
  return rc;
}

void kept_range_free(struct kept_range *kept) {
  if (!kept) return;
  range_free(&kept->range);
  sqlite3_free(kept);
}

void registry_forget_names(struct registry *registry) {
  registry->recent_of_type = NULL;
  registry->recent_type_size = 0;
  kept_range_free(registry->reusable_range);
  registry->reusable_range = NULL;
  memory_free(registry->cache);
  registry->cache = NULL;
}

/* Free everything before releasing the lock. Once the last registry is gone,
 * another thread may switch us to another copy of SQLite, with another
 * allocator. */
void registry_release(struct registry *registry) {
  ASSERT(registry->references > 0);
  if (--registry->references > 0) return;
  struct entry *entry = registry->entries;
  for (size_t i = 0; entry; i++) {
    struct entry *next = entry->next;
    sqlite3_free(entry->defined);
    if (i >= BUILTIN_COUNT) sqlite3_free(entry);
    entry = next;
  }
  while (registry->newest_bindings) {
    struct binding_block *block = registry->newest_bindings;
    registry->newest_bindings = block->older;
    sqlite3_free(block);
  }
  registry_forget_names(registry);
  lock_registries();
  *find_link(registry->db) = registry->next;
  sqlite3_free(registry);
  unlock_registries();
}

struct entry *registry_search(struct registry *registry, span name) {
  struct entry *entry = registry->entries;
  while (entry && !text_is_name(name, entry->scheme->name)) entry = entry->next;
  if (entry) {
    ASSERT(span_size(name) <= sizeof registry->recent_name);
    registry->recent = entry;
    registry->recent_size = span_size(name);
    memcpy(registry->recent_name, name.at, span_size(name));
  }
  return entry;
}

const struct scheme *registry_scheme(struct registry *registry, span name) {
  if (text_same(name,
                span_of(registry->recent_type, registry->recent_type_size))) {
    return registry->recent_of_type;
  }
  const struct entry *entry = registry_find(registry, name);
  if (entry) return entry->scheme;
  const struct scheme *scheme = scheme_of_type(name);
  if (scheme) {
    ASSERT(span_size(name) <= sizeof registry->recent_type);
    registry->recent_of_type = scheme;
    registry->recent_type_size = span_size(name);
    memcpy(registry->recent_type, name.at, span_size(name));
  }
  return scheme;
}

bool registry_hides(const struct registry *registry,
                    const struct scheme *scheme) {
  for (size_t i = 0; i < BUILTIN_COUNT; i++) {
    if (builtin_scheme(i) == scheme) return registry->entries[i].defined;
  }
  return false;
}

struct binding *binding_new(struct registry *registry, const void *target) {
  struct binding_block *block = registry->newest_bindings;
  if (!block || block->used == COUNT(block->bindings)) {
    block = sqlite3_malloc(sizeof *block);
    if (!block) return NULL;
    block->older = registry->newest_bindings;
    block->used = 0;
    registry->newest_bindings = block;
  }
  registry->references++;
  block->bindings[block->used] = (struct binding){target, registry};
  return &block->bindings[block->used++];
}

void binding_release(void *binding) {
  registry_release(((struct binding *)binding)->registry);
}
