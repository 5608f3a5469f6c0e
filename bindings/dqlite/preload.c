/* For LD_PRELOAD: gives the extension to every SQLite connection of a program
 * that can't load one itself, such as a dqlite node. */
#include "../../ext/versions.h"

__attribute__((constructor)) static void register_versions(void) {
  sqlite3_auto_extension((void (*)(void))sqlite3_versions_init);
}
