/* usage: frozen LIBRARY DATABASE <keys.tsv
 *
 * Loads a released library into a SQLite of its own platform, and checks the
 * golden keys and the frozen database, which it writes to. */
#include "../c/keys.h"
#include "../c/sql_host.h"

static bool has_key(sqlite3_stmt *query, const struct golden *golden) {
  sqlite3_bind_text(query, 1, golden->version.at,
                    (int)span_size(golden->version), SQLITE_STATIC);
  sqlite3_bind_text(query, 2, golden->scheme, -1, SQLITE_STATIC);
  sqlite3_bind_text(query, 3, golden->key, -1, SQLITE_STATIC);
  bool same = sqlite3_step(query) == SQLITE_ROW && sqlite3_column_int(query, 0);
  return sqlite3_reset(query) == SQLITE_OK && same;
}

int main(int argc, char **argv) {
  struct tally tally = {0};
  struct answer got;
  sqlite3 *db = NULL;
  REQUIRE(argc == 3 && sqlite3_open(argv[2], &db) == SQLITE_OK);
  REQUIRE(sqlite3_enable_load_extension(db, 1) == SQLITE_OK);
  REQUIRE(sqlite3_load_extension(db, argv[1], NULL, NULL) == SQLITE_OK);
  int rc = ask(db,
               "SELECT count(version_define_scheme(name, definition)) FROM "
               "scheme_definition;"
               "PRAGMA integrity_check;"
               "SELECT min(key = version_key(v, scheme)) FROM stored;"
               "INSERT INTO t SELECT v || '.1' FROM t;"
               "PRAGMA integrity_check;"
               "SELECT version_range_union('^1', '~2.1', 'npm'), "
               "version_error('1', 'sls') IS NULL",
               &got);
  if (tally_fails(&tally,
                  rc == SQLITE_OK &&
                      strcmp(got.text,
                             "4 ok 1 ok >=1.0.0 <2.0.0 || >=2.1.0 <2.2.0 0 ") ==
                          0)) {
    printf("FAILED the frozen database: %s%s\n", got.text, sqlite3_errmsg(db));
  }

  sqlite3_stmt *query = NULL;
  REQUIRE(sqlite3_prepare_v2(db, "SELECT version_key(?, ?) = ?", -1, &query,
                             NULL) == SQLITE_OK);
  for (struct golden golden; read_golden(&golden);) {
    if (tally_fails(&tally, has_key(query, &golden))) {
      printf("FAILED %s %s\n", golden.scheme, golden.key);
    }
  }
  REQUIRE(sqlite3_finalize(query) == SQLITE_OK &&
          sqlite3_close(db) == SQLITE_OK);
  return tally_close(&tally);
}
