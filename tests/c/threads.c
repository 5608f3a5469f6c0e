/* usage: threads LIBRARY
 *
 * Many connections on many threads, each of which sorts under every collation
 * with worker threads of its own. Meant for ThreadSanitizer. */
#include "sql_host.h"

#include <pthread.h>

#define THREADS 4

static const char *library;

/* The padding makes the sorter spill, which is what starts its workers. */
static const char set_up[] =
    "PRAGMA threads = 2; PRAGMA cache_size = 10;"
    "SELECT version_define_scheme('mine', '{\"components\": [{\"name\": \"n\", "
    "\"type\": \"number\"}]}');"
    "CREATE TABLE t AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n "
    "WHERE i < 9000)"
    " SELECT (i * 7919 % 101) || CASE WHEN i % 5 THEN '.0.' || (i % 7) ELSE '' "
    "END"
    " || CASE WHEN i % 3 THEN '' ELSE '-rc1' END AS v,"
    " zeroblob(400) AS padding FROM n";

static bool sorts_as_keys_do(sqlite3 *db, const char *scheme) {
  char sql[512];
  sqlite3_snprintf(
      sizeof sql, sql,
      "SELECT version_key(v, %Q), version_in_range(v, '[1,50)'), padding"
      " FROM t ORDER BY v COLLATE %Q",
      scheme, scheme);
  sqlite3_stmt *rows = NULL;
  REQUIRE(sqlite3_prepare_v2(db, sql, -1, &rows, NULL) == SQLITE_OK);
  char previous[64] = "";
  int in_order = 0;
  while (sqlite3_step(rows) == SQLITE_ROW) {
    const char *key = (const char *)sqlite3_column_text(rows, 0);
    in_order += strcmp(previous, key) <= 0;
    sqlite3_snprintf(sizeof previous, previous, "%s", key);
  }
  return sqlite3_finalize(rows) == SQLITE_OK && in_order == 9000;
}

static void *work(void *tally) {
  struct answer unused;
  sqlite3 *db = open_database(library);
  sqlite3_stmt *schemes = NULL;
  REQUIRE(ask(db, set_up, &unused) == SQLITE_OK);
  REQUIRE(sqlite3_prepare_v2(db, "SELECT name FROM version_schemes", -1,
                             &schemes, NULL) == SQLITE_OK);
  while (sqlite3_step(schemes) == SQLITE_ROW) {
    const char *scheme = (const char *)sqlite3_column_text(schemes, 0);
    if (tally_fails(tally, sorts_as_keys_do(db, scheme))) {
      printf("FAILED %s\n", scheme);
    }
    REQUIRE(sqlite3_close(open_database(library)) == SQLITE_OK);
  }
  REQUIRE(sqlite3_finalize(schemes) == SQLITE_OK);
  REQUIRE(sqlite3_close(db) == SQLITE_OK);
  return NULL;
}

int main(int argc, char **argv) {
  REQUIRE(argc == 2);
  library = argv[1];
  /* ThreadSanitizer can't see the locks of the dynamic loader, or the atomics
   * with which SQLite starts up. So one thread does both first. */
  sqlite3 *first = open_database(library);

  pthread_t threads[THREADS];
  struct tally tallies[THREADS] = {{0}};
  struct tally total = {0};
  for (int i = 0; i < THREADS; i++) {
    REQUIRE(pthread_create(&threads[i], NULL, work, &tallies[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    REQUIRE(pthread_join(threads[i], NULL) == 0);
    total.passed += tallies[i].passed;
    total.failed += tallies[i].failed;
  }
  REQUIRE(sqlite3_close(first) == SQLITE_OK);
  return tally_close(&total);
}
