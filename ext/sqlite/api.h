/* SQLite's interface: through the loader's table of routines, or directly when
 * compiled with SQLITE_CORE. */
#ifndef VERSIONS_API_H
#define VERSIONS_API_H

#include "../base/base.h"

#include <sqlite3ext.h>

#ifndef SQLITE_CORE
PRIVATE const sqlite3_api_routines *sqlite3_api;
#endif

/* Start using the loader's routines. */
PRIVATE void api_adopt(const sqlite3_api_routines *api);

/* Keep this library in memory until the process ends. */
PRIVATE void api_pin_library(void);

/* Does the SQL compile? Returns an extended result code. */
PRIVATE int api_try(sqlite3 *db, const char *sql);

#endif
