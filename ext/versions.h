/* sqlite-versions: software versions for SQLite.
 *
 * To link it into a program, compile with -DSQLITE_CORE and, before opening a
 * database, call
 *
 *     sqlite3_auto_extension((void (*)(void))sqlite3_versions_init);
 */
#ifndef SQLITE_VERSIONS_H
#define SQLITE_VERSIONS_H

#include <sqlite3.h>

#define SQLITE_VERSIONS_VERSION "1.4.0"

#if defined(SQLITE_CORE)
#define SQLITE_VERSIONS_API
#elif defined(_WIN32)
#define SQLITE_VERSIONS_API __declspec(dllexport)
#elif defined(__GNUC__)
#define SQLITE_VERSIONS_API __attribute__((visibility("default")))
#else
#define SQLITE_VERSIONS_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Add the collations and functions to a connection. Calling it again for the
 * same connection changes nothing. */
SQLITE_VERSIONS_API int sqlite3_versions_init(sqlite3 *db, char **error,
                                              const sqlite3_api_routines *api);

#ifdef __cplusplus
}
#endif

#endif
