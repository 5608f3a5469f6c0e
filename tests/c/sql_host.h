/* Running SQL from the test programs that link with SQLite. */
#ifndef TESTS_SQL_HOST_H
#define TESTS_SQL_HOST_H

#include "check.h"

#include <sqlite3.h>
#include <string.h>

/* Every value that a script returns, each followed by a space. */
struct answer {
  char text[4096];
};

static inline void add_value(struct answer *answer, const char *value) {
  size_t used = strlen(answer->text);
  (void)snprintf(answer->text + used, sizeof answer->text - used, "%s ",
                 value ? value : "NULL");
}

static inline int add_row(void *answer, int count, char **values,
                          char **names) {
  (void)names;
  for (int i = 0; i < count; i++) add_value(answer, values[i]);
  return 0;
}

static inline int ask(sqlite3 *db, const char *sql, struct answer *answer) {
  answer->text[0] = '\0';
  return sqlite3_exec(db, sql, add_row, answer, NULL);
}

/* A new in-memory database, with the library loaded if one is named. */
static inline sqlite3 *open_database(const char *library) {
  sqlite3 *db = NULL;
  REQUIRE(sqlite3_open(":memory:", &db) == SQLITE_OK);
  REQUIRE(sqlite3_enable_load_extension(db, 1) == SQLITE_OK);
  REQUIRE(!library ||
          sqlite3_load_extension(db, library, NULL, NULL) == SQLITE_OK);
  return db;
}

#endif
