#include "names.h"

int names_start_statement(sqlite3 *db, sqlite3_stmt **statement) {
  int rc = sqlite3_prepare_v2(db, "EXPLAIN VACUUM temp", -1, statement, NULL);
  if (rc == SQLITE_OK) rc = sqlite3_step(*statement);
  return rc == SQLITE_ROW ? SQLITE_OK : rc & 0xFF;
}

int names_try_collation(sqlite3 *db, const char *name) {
  static const int encodings[] = {SQLITE_UTF8, SQLITE_UTF16LE, SQLITE_UTF16BE};
  int rc = SQLITE_OK;
  for (size_t i = 0; rc == SQLITE_OK && i < COUNT(encodings); i++) {
    rc = sqlite3_create_collation(db, name, encodings[i], NULL, NULL);
  }
  return rc;
}

int names_try_function(sqlite3 *db, const char *name, int arguments) {
  return sqlite3_create_function(db, name, arguments, SQLITE_UTF8, NULL, NULL,
                                 NULL, NULL);
}
