#include "collation.h"

#include "../core/compare.h"
#include "names.h"

/* This may run on a sorter's worker thread. It only reads the scheme. */
static int collate(void *entry, int a_size, const void *a, int b_size,
                   const void *b) {
  return compare_versions(((const struct entry *)entry)->scheme,
                          span_of(a, (size_t)a_size),
                          span_of(b, (size_t)b_size));
}

/* The connection closes, or the program has replaced the collation. */
static void collation_destroy(void *data) {
  struct entry *entry = data;
  entry->collates = false;
  registry_release(entry->registry);
}

static int collation_create(struct entry *entry) {
  int rc = sqlite3_create_collation_v2(entry->registry->db, entry->scheme->name,
                                       SQLITE_UTF8, entry, collate,
                                       collation_destroy);
  entry->collates = rc == SQLITE_OK;
  entry->registry->references += entry->collates;
  return rc;
}

int collation_offer(struct entry *entry) {
  int rc = names_try_collation(entry->registry->db, entry->scheme->name);
  return rc == SQLITE_OK ? collation_create(entry) : rc;
}

/* While another connection locks a shared cache's schema, no statement can
 * start. We then can't tell which names are free, and leave them to the next
 * load: a missing collation is an error, but a replaced one corrupts indexes.
 */
int collations_install(struct registry *registry) {
  int rc = SQLITE_OK;
  sqlite3_stmt *running = NULL;
  for (size_t i = 0; rc == SQLITE_OK && i < BUILTIN_COUNT; i++) {
    struct entry *entry = &registry->entries[i];
    if (entry->collates) continue;
    if (entry->reserved) {
      if (!registry->installed) rc = collation_create(entry);
      continue;
    }
    if (!running) rc = names_start_statement(registry->db, &running);
    if (rc == SQLITE_OK) rc = collation_offer(entry);
    if (rc == SQLITE_BUSY) rc = SQLITE_OK;
  }
  sqlite3_finalize(running);
  return rc == SQLITE_LOCKED ? SQLITE_OK : rc;
}
