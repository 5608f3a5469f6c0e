/* The one place that knows which tables an older catalogue lacks. A report
 * finds such a table empty, and so runs on a catalogue that is not migrated. */
#ifndef VERSIONS_OLDER_CATALOGUES_H
#define VERSIONS_OLDER_CATALOGUES_H

#include "../sqlite/registry.h"

/* Register the stand-ins, which released report files need. */
PRIVATE int stand_ins_register(struct registry *registry);

/* In a SELECT, this stands before the name of each table of the catalogue.
 * tools/embed puts it into the reports and the steps. */
#define DATABASE "/*db*/"

/* sqlite3_prepare_v2() for a SELECT that may name any of the later tables. It
 * reads the catalogue in the database `schema`. If that is NULL, it reads the
 * tables that SQLite finds first. */
PRIVATE int prepare_for_any_catalogue(sqlite3 *db, const char *schema,
                                      const char *select,
                                      sqlite3_stmt **statement);

#endif
