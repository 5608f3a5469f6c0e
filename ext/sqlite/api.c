#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for dladdr() */
#endif

#include "api.h"

#ifdef SQLITE_CORE

void api_adopt(const sqlite3_api_routines *api) {
  (void)api;
}

void api_pin_library(void) {
}

#else

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

PRIVATE_DATA const sqlite3_api_routines *sqlite3_api = NULL;

/* Only the first load writes, so no later one races with a running query. */
void api_adopt(const sqlite3_api_routines *api) {
  sqlite3_mutex *mutex =
      api->mutex_alloc ? api->mutex_alloc(SQLITE_MUTEX_STATIC_MAIN) : NULL;
  if (mutex) api->mutex_enter(mutex);
  /* cppcheck-suppress duplicateConditionalAssign */
  if (sqlite3_api != api) sqlite3_api = api;
  if (mutex) api->mutex_leave(mutex);
}

/* Open it once more, by the address of something in it, and never close it. */
void api_pin_library(void) {
#ifdef _WIN32
  HMODULE module;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                     (const char *)&sqlite3_api, &module);
#else
  Dl_info library;
  if (dladdr(&sqlite3_api, &library)) (void)dlopen(library.dli_fname, RTLD_NOW);
#endif
}

#endif

int api_try(sqlite3 *db, const char *sql) {
  sqlite3_stmt *statement = NULL;
  int rc = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
  if (rc != SQLITE_OK) rc = sqlite3_extended_errcode(db);
  sqlite3_finalize(statement);
  return rc;
}

/* The core's memory comes from SQLite, and counts against its heap limit. */
void *memory_resize(void *block, size_t size) {
  return sqlite3_realloc64(block, size);
}

void memory_free(void *block) {
  sqlite3_free(block);
}
