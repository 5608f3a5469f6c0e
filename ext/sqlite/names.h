/* Which names does a connection have already?
 *
 * A query can't tell us. It may read the schema, or be stopped by an
 * authorizer, and PRAGMA collation_list also has names that a schema only
 * mentions. But SQLite refuses to drop a collation or a function while a
 * statement runs, and dropping one that isn't there does nothing. So, WITH A
 * STATEMENT RUNNING, we try to drop the name. */
#ifndef VERSIONS_NAMES_H
#define VERSIONS_NAMES_H

#include "api.h"

/* Start a statement that touches no database and asks no authorizer. Returns a
 * result code. Finalize it in any case. */
PRIVATE int names_start_statement(sqlite3 *db, sqlite3_stmt **statement);

/* SQLITE_OK if the name is free, SQLITE_BUSY if it is taken, or an error. */
PRIVATE int names_try_collation(sqlite3 *db, const char *name);
PRIVATE int names_try_function(sqlite3 *db, const char *name, int arguments);

#endif
