#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for dladdr() */
#endif

#include "api.h"

#include "../base/memory.h"

/* Our memory counts against SQLite's heap limit. */
static void *resize_with_sqlite(void *block, size_t size) {
  return sqlite3_realloc64(block, size);
}

#ifdef SQLITE_CORE

void api_adopt(const sqlite3_api_routines *api) {
  (void)api;
  memory_adopt((struct allocator){resize_with_sqlite, sqlite3_free});
}

bool api_adopted(const sqlite3_api_routines *api) {
  (void)api;
  return true;
}

#else

PRIVATE_DATA const sqlite3_api_routines *sqlite3_api = NULL;

void api_adopt(const sqlite3_api_routines *api) {
  sqlite3_api = api;
  memory_adopt((struct allocator){resize_with_sqlite, sqlite3_free});
}

bool api_adopted(const sqlite3_api_routines *api) {
  return api == sqlite3_api;
}

#endif

/* Open the library once more, by the address of something in it, and never
 * close it. Where the linker can pin it instead, an older C library will do. */
#if defined(SQLITE_CORE) || defined(VERSIONS_PINNED_BY_LINKER)

void api_pin_library(void) {
}

#elif defined(_WIN32)
#include <windows.h>

void api_pin_library(void) {
  HMODULE module;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     (const char *)&sqlite3_api, &module);
}

#else
#include <dlfcn.h>

void api_pin_library(void) {
  Dl_info library;
  if (dladdr(&sqlite3_api, &library)) (void)dlopen(library.dli_fname, RTLD_NOW);
}

#endif

bool api_problem(struct problem *problem, sqlite3 *db, int rc,
                 const char *what) {
  if (rc == SQLITE_NOMEM) return problem_no_memory(problem);
  problem_set(problem, "%s: %s", what, sqlite3_errmsg(db));
  problem->host_code = rc;
  return false;
}

static void forget_statement(void *statement) {
  *(sqlite3_stmt **)statement = NULL;
}

/* SQLite calls the destructor of a bound pointer when the statement ends. */
void api_watch(sqlite3_stmt **statement) {
  int index = sqlite3_bind_parameter_index(*statement, ":watch");
  ASSERT(index > 0);
  sqlite3_bind_pointer(*statement, index, (void *)statement, "versions_watch",
                       forget_statement);
}
