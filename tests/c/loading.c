/* usage: loading LIBRARY
 *
 * Loading the extension under all that a program may do to a connection. */
#include "sql_host.h"

#include <dlfcn.h>
#include <stdint.h>

#define SQLITE_CORE /* for the type of the routines, without their macros */
#include <sqlite3ext.h>

#define FILE_NAME "out/loading.db"

typedef int entry_point(sqlite3 *, char **, const sqlite3_api_routines *);

static const char *library;
static entry_point *entry;
static struct tally tally;
static int calls; /* of whichever callback a test watches */
static int logged;

#define CHECK(condition) check_at(condition, #condition, __LINE__)

static void check_at(bool holds, const char *condition, int line) {
  if (tally_fails(&tally, holds)) {
    printf("FAILED line %d: %s\n", line, condition);
  }
}

static bool load(sqlite3 *db) {
  return sqlite3_load_extension(db, library, NULL, NULL) == SQLITE_OK;
}

static int run(sqlite3 *db, const char *sql) {
  return sqlite3_exec(db, sql, NULL, NULL, NULL);
}

static bool says(sqlite3 *db, const char *sql, const char *expected) {
  struct answer got;
  return ask(db, sql, &got) == SQLITE_OK && strcmp(got.text, expected) == 0;
}

static bool keeps_its_scheme(sqlite3 *db) {
  return says(db,
              "SELECT version_compare(1, 2, 'mine'), '9' < '10' COLLATE MINE",
              "-1 1 ");
}

static sqlite3 *open_file(int flags) {
  sqlite3 *db = NULL;
  flags |= SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
  REQUIRE(sqlite3_open_v2(FILE_NAME, &db, flags, NULL) == SQLITE_OK);
  REQUIRE(sqlite3_enable_load_extension(db, 1) == SQLITE_OK);
  return db;
}

static void finish(sqlite3 *db, sqlite3 *other) {
  REQUIRE(sqlite3_close(db) == SQLITE_OK && sqlite3_close(other) == SQLITE_OK);
  sqlite3_reset_auto_extension();
  (void)remove(FILE_NAME);
  calls = 0;
}

static void count_call(sqlite3_context *context, int argc,
                       sqlite3_value **argv) {
  (void)argc;
  (void)argv;
  sqlite3_result_int(context, ++calls);
}

static void add_function(sqlite3 *db, const char *name, int flags) {
  REQUIRE(sqlite3_create_function(db, name, 2, SQLITE_UTF8 | flags, NULL,
                                  count_call, NULL, NULL) == SQLITE_OK);
}

/* Write a file whose generated column calls a function. */
static void plant_call(const char *name) {
  char sql[256];
  sqlite3 *db = open_file(0);
  add_function(db, name, SQLITE_DETERMINISTIC);
  sqlite3_snprintf(sizeof sql, sql,
                   "CREATE TABLE t(a, b AS (%s(a, '{}')));"
                   "INSERT INTO t VALUES ('sly')",
                   name);
  REQUIRE(run(db, sql) == SQLITE_OK && sqlite3_close(db) == SQLITE_OK);
  calls = 0;
}

static void check_schema_is_not_read(void) {
  plant_call("version_define_scheme");
  sqlite3 *db = open_file(0);
  REQUIRE(sqlite3_db_config(db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL) ==
          SQLITE_OK);
  CHECK(load(db) && run(db, "SELECT b FROM t") != SQLITE_OK);
  finish(db, NULL);

  plant_call("host");
  sqlite3_auto_extension((void (*)(void))entry);
  db = open_file(0);
  add_function(db, "host", SQLITE_DETERMINISTIC | SQLITE_DIRECTONLY);
  CHECK(run(db, "SELECT b FROM t") != SQLITE_OK && calls == 0);
  finish(db, NULL);

  static const uint16_t name[] = {':', 'm', 'e', 'm', 'o', 'r', 'y', ':', 0};
  sqlite3_auto_extension((void (*)(void))entry);
  CHECK(sqlite3_open16(name, &db) == SQLITE_OK);
  CHECK(says(
      db, "SELECT substr(encoding, 1, 6), version_key(1) FROM pragma_encoding",
      "UTF-16 v1) "));
  finish(db, NULL);
}

static int count_wait(void *unused, int tries) {
  (void)unused;
  (void)tries;
  calls++;
  return 0;
}

static int interrupt_the_next(void *db, int action, const char *a,
                              const char *b, const char *c, const char *d) {
  (void)a, (void)c, (void)d;
  if (action == SQLITE_FUNCTION && strcmp(b, "json_valid") == 0) {
    sqlite3_interrupt(db);
  }
  return SQLITE_OK;
}

static void check_result_codes(void) {
  const char *define = "SELECT version_define_scheme('mine', '{}')";
  sqlite3 *writer = open_file(0);
  sqlite3 *db = open_file(0);
  REQUIRE(run(writer, "CREATE TABLE t(a); BEGIN EXCLUSIVE") == SQLITE_OK);
  sqlite3_busy_handler(db, count_wait, NULL);
  CHECK(load(db) && calls == 0);
  CHECK(run(db, define) == SQLITE_BUSY);
  REQUIRE(run(writer, "COMMIT") == SQLITE_OK);

  sqlite3_set_authorizer(db, interrupt_the_next, db);
  CHECK(run(db, define) == SQLITE_INTERRUPT);
  sqlite3_set_authorizer(db, NULL, NULL);
  CHECK(run(db, define) == SQLITE_OK && keeps_its_scheme(db));
  finish(db, writer);
}

static int judge(void *verdict, int action, const char *a, const char *b,
                 const char *c, const char *d) {
  (void)action, (void)a, (void)b, (void)c, (void)d;
  calls++;
  return *(int *)verdict;
}

static void count_log(void *unused, int code, const char *message) {
  (void)unused, (void)code, (void)message;
  logged++;
}

static void check_authorizer(int verdict) {
  sqlite3 *db = open_database(NULL);
  sqlite3_set_authorizer(db, judge, &verdict);
  logged = 0;
  CHECK(load(db) && calls + logged == 0 && sqlite3_errcode(db) == SQLITE_OK);
  sqlite3_set_authorizer(db, NULL, NULL);
  CHECK(run(db, "SELECT version_define_scheme('mine', '{}')") == SQLITE_OK);
  sqlite3_set_authorizer(db, judge, &verdict);
  CHECK(load(db));
  sqlite3_set_authorizer(db, NULL, NULL);
  CHECK(keeps_its_scheme(db));
  finish(db, NULL);
}

static void check_shared_cache(void) {
  sqlite3 *db = open_file(SQLITE_OPEN_SHAREDCACHE);
  sqlite3 *writer = open_file(SQLITE_OPEN_SHAREDCACHE);
  const char *lock = "BEGIN; CREATE TABLE t(a)";
  REQUIRE(run(writer, lock) == SQLITE_OK &&
          run(db, "SELECT 1") == SQLITE_LOCKED);
  CHECK(load(db));
  REQUIRE(run(writer, "ROLLBACK") == SQLITE_OK);
  CHECK(run(db, "SELECT version_define_scheme('mine', '{}')") == SQLITE_OK);
  REQUIRE(run(writer, lock) == SQLITE_OK);
  CHECK(load(db));
  REQUIRE(run(writer, "ROLLBACK") == SQLITE_OK);
  CHECK(keeps_its_scheme(db));
  CHECK(load(db) && says(db, "SELECT '9' < '10' COLLATE RPM", "1 "));
  finish(db, writer);
}

static int all_equal(void *unused, int a_size, const void *a, int b_size,
                     const void *b) {
  (void)unused, (void)a_size, (void)a, (void)b_size, (void)b;
  return 0;
}

static void check_own_collation(int encoding) {
  sqlite3 *db = open_database(NULL);
  REQUIRE(sqlite3_create_collation(db, "alpine", encoding, NULL, all_equal) ==
          SQLITE_OK);
  CHECK(load(db) && sqlite3_errcode(db) == SQLITE_OK);
  CHECK(says(db, "SELECT '1' = '2' COLLATE ALPINE, '1' = '2' COLLATE RPM",
             "1 0 "));
  finish(db, NULL);
}

static int pretended_version;

static int pretend_version(void) {
  return pretended_version;
}

/* Any other routine of this SQLite would crash if it were called. */
static void check_second_sqlite(int version, const char *reason) {
  static sqlite3_api_routines other;
  other.libversion_number = pretend_version;
  other.mprintf = sqlite3_mprintf;
  pretended_version = version;
  char *error = NULL;
  sqlite3 *db = open_database(library);
  CHECK(entry(NULL, &error, &other) == SQLITE_ERROR && strstr(error, reason));
  CHECK(entry(NULL, NULL, &other) == SQLITE_ERROR);
  CHECK(says(db, "SELECT version_range_union('[1,2)', '[2,3)')", "[1,3) "));
  sqlite3_free(error);
  finish(db, NULL);
}

/* The lean library has none, and they need a later SQLite than the rest. */
static bool has_reports(void) {
  sqlite3 *db = open_database(library);
  bool found = sqlite3_libversion_number() >= 3038000 &&
               run(db, "SELECT 1 FROM version_ecosystems") == SQLITE_OK;
  finish(db, NULL);
  return found;
}

/* Some drivers finalize every statement that they find before they close. */
static void check_nested_statements(const char *sql, bool steps_again) {
  sqlite3 *db = open_database(library);
  sqlite3_stmt *outer = NULL;
  CHECK(run(db, "CREATE TABLE versions_left_out (project, inventory, path, "
                "kind, reason);"
                "INSERT INTO versions_left_out (path) VALUES (1), (2)") ==
        SQLITE_OK);
  CHECK(sqlite3_prepare_v2(db, sql, -1, &outer, NULL) == SQLITE_OK);
  CHECK(sqlite3_step(outer) == SQLITE_ROW);
  CHECK(sqlite3_next_stmt(db, NULL) != outer);
  while (sqlite3_next_stmt(db, NULL) != outer) {
    sqlite3_finalize(sqlite3_next_stmt(db, NULL));
  }
  CHECK(!steps_again || sqlite3_step(outer) == SQLITE_ERROR);
  sqlite3_finalize(outer);
  CHECK(sqlite3_close(db) == SQLITE_OK);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 2);
  library = argv[1];
  REQUIRE(sqlite3_config(SQLITE_CONFIG_LOG, count_log, NULL) == SQLITE_OK);
  void *handle = dlopen(library, RTLD_NOW);
  void *symbol = handle ? dlsym(handle, "sqlite3_versions_init") : NULL;
  REQUIRE(symbol != NULL);
  memcpy(&entry, &symbol, sizeof entry);
  finish(NULL, NULL);

  check_authorizer(SQLITE_DENY);
  check_authorizer(SQLITE_IGNORE);
  check_shared_cache();
  check_own_collation(SQLITE_UTF8);
  check_own_collation(SQLITE_UTF16BE);
  check_second_sqlite(3030001, "3.31.0 or newer");
  check_second_sqlite(3040001, "another copy of SQLite");
  check_result_codes();
  if (has_reports()) {
    check_nested_statements("SELECT * FROM versions_step_left_out", false);
    check_nested_statements("SELECT * FROM versions_step_left_out", true);
    check_nested_statements("SELECT * FROM version_flaws('{\"A\": []}')",
                            false);
  } else {
    puts("SKIPPED nested statements: this build or this SQLite has no reports");
  }
  check_schema_is_not_read();
  return tally_close(&tally);
}
