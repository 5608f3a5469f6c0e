/* The one place that knows which tables an older catalogue lacks. A report
 * finds such a table empty, and so runs on a catalogue that is not migrated. */
#ifndef VERSIONS_OLDER_CATALOGUES_H
#define VERSIONS_OLDER_CATALOGUES_H

#include "../sqlite/registry.h"

/* Register the stand-ins, which released report files need. */
PRIVATE int stand_ins_register(struct registry *registry);

/* sqlite3_prepare_v2() for a SELECT that may name any of the later tables. */
PRIVATE int prepare_for_any_catalogue(sqlite3 *db, const char *select,
                                      sqlite3_stmt **statement);

#endif
