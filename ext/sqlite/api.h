/* SQLite's interface: through the loader's table of routines, or directly when
 * compiled with SQLITE_CORE. */
#ifndef VERSIONS_API_H
#define VERSIONS_API_H

#include "../base/problem.h"

#include <sqlite3ext.h>

/* API_OF(api, name) is sqlite3_name() of a loader that may not be ours. */
#ifdef SQLITE_CORE
#define API_OF(api, name) ((void)(api), sqlite3_##name)
#else
#define API_OF(api, name) (api)->name
PRIVATE const sqlite3_api_routines *sqlite3_api;
#endif

/* Start using a loader's routines, and its memory. No others may be in use. */
PRIVATE void api_adopt(const sqlite3_api_routines *api);

/* Are these the routines in use? A process may hold several copies of SQLite.
 */
PRIVATE bool api_adopted(const sqlite3_api_routines *api);

/* Keep this library in memory until the process ends. */
PRIVATE void api_pin_library(void);

/* Report a failure of SQLite's, whose result code then reaches our caller.
 * Returns false. */
PRIVATE bool api_problem(struct problem *problem, sqlite3 *db, int rc,
                         const char *what);

/* A program may finalize every statement that sqlite3_next_stmt() finds, and so
 * one that we keep. Make *statement NULL as soon as anybody does. It must have
 * a parameter :watch, which nothing else may bind or clear. */
PRIVATE void api_watch(sqlite3_stmt **statement);

#endif
