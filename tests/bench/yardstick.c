/* A loadable extension with the collation MEMCMP, which no other can beat. */
#include <sqlite3ext.h>
#include <string.h>

SQLITE_EXTENSION_INIT1

static int by_bytes(void *unused, int a_size, const void *a, int b_size,
                    const void *b) {
  (void)unused;
  int order = memcmp(a, b, (size_t)(a_size < b_size ? a_size : b_size));
  return order ? order : a_size - b_size;
}

int sqlite3_yardstick_init(sqlite3 *db, char **error,
                           const sqlite3_api_routines *api);

int sqlite3_yardstick_init(sqlite3 *db, char **error,
                           const sqlite3_api_routines *api) {
  (void)error;
  SQLITE_EXTENSION_INIT2(api)
  return sqlite3_create_collation(db, "MEMCMP", SQLITE_UTF8, NULL, by_bytes);
}
