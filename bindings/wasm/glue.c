/* What the playground's SQLite needs beyond SQLite itself. */
#include "../../ext/versions.h"

#include <time.h>

#define PATIENCE_SECONDS 5
#define STEPS_BETWEEN_LOOKS 10000

static time_t deadline;

static int is_overdue(void *unused) {
  (void)unused;
  return time(NULL) > deadline;
}

/* A page has one thread, so a query that never ends would hang it. */
void playground_start_clock(sqlite3 *db);

void playground_start_clock(sqlite3 *db) {
  deadline = time(NULL) + PATIENCE_SECONDS;
  sqlite3_progress_handler(db, STEPS_BETWEEN_LOOKS, is_overdue, NULL);
}

/* An empty database with the extension, or NULL. */
sqlite3 *playground_open(void);

sqlite3 *playground_open(void) {
  sqlite3 *db = NULL;
  sqlite3_auto_extension((void (*)(void))sqlite3_versions_init);
  if (sqlite3_open(":memory:", &db) == SQLITE_OK) return db;
  sqlite3_close(db);
  return NULL;
}
