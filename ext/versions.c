/* The entry point, and the tables of all that it registers. */
#include "sqlite/function.h"
#include "sqlite/table.h"

#include "versions.h"

/* version_lib_version() */
static bool sql_lib_version(struct call *call) {
  result_string(call->context, SQLITE_VERSIONS_VERSION);
  return true;
}

static const struct table *const tables[] = {
    &components_table,
    &intervals_table,
    &schemes_table,
};

/* A signature is the name, the least and the most arguments, and the position
 * of the scheme among them. The last function marks a finished load. */
static const struct function functions[] = {
    {{"version_compare", 2, 3, 2}, .body = sql_compare},
    {{"version_key", 1, 2, 1}, .body = sql_key},
    {{"version_valid", 1, 2, 1}, .body = sql_valid},
    {{"version_error", 1, 2, 1}, .body = sql_error},
    {{"version_part", 2, 3, 2}, .body = sql_part},
    {{"version_quality", 1, 2, 1}, .body = sql_quality},
    {{"version_diff", 2, 3, 2}, .body = sql_diff},
    {{"version_max", 1, 2, 1}, sql_max, .aggregate = &extreme_aggregate},
    {{"version_min", 1, 2, 1}, sql_min, .aggregate = &extreme_aggregate},
    {{"version_in_range", 2, 4, 2}, .body = sql_in_range},
    {{"version_rangify", 1, 3, 2}, .body = sql_rangify},
    {{"version_range_kind", 1, 2, 1}, .body = sql_range_kind},
    {{"version_range_error", 1, 2, 1}, .body = sql_range_error},
    {{"version_range_intersect", 2, 4, 2}, .body = sql_range_intersect},
    {{"version_range_union", 2, 3, 2}, .body = sql_range_union},
    {{"version_range_overlaps", 2, 3, 2}, .body = sql_range_overlaps},
    {{"version_range_covers", 2, 3, 2}, .body = sql_range_covers},
    {{"version_range_common", 1, 3, 1},
     sql_range_common,
     .aggregate = &common_aggregate},
    {{"version_define_scheme", 2, 2, 0},
     sql_define_scheme,
     .changes_connection = true},
    {{"version_lib_version", 0, 0, 0}, .body = sql_lib_version},
};

static int register_all(sqlite3 *db) {
  struct registry *registry = registry_new();
  if (!registry) return SQLITE_NOMEM;
  int rc = registry_add_builtins(db);
  for (size_t i = 0; rc == SQLITE_OK && i < COUNT(tables); i++) {
    rc = table_register(db, registry, tables[i]);
  }
  for (size_t i = 0; rc == SQLITE_OK && i < COUNT(functions); i++) {
    rc = function_register(db, registry, &functions[i]);
  }
  registry_release(registry);
  return rc;
}

/* From SQLite 3.38.0 until 3.41.2, a join's Bloom filter hashes the length of a
 * string, and so loses rows whose equal versions are spelled differently. */
static void disable_faulty_bloom_filter(sqlite3 *db) {
  const unsigned bloom_filter = 0x80000;
  if (sqlite3_libversion_number() < 3041002) {
    sqlite3_test_control(SQLITE_TESTCTRL_OPTIMIZATIONS, db, bloom_filter);
  }
}

int sqlite3_versions_init(sqlite3 *db, char **error,
                          const sqlite3_api_routines *api) {
  api_adopt(api);
  if (sqlite3_libversion_number() < 3040001) {
    if (error) {
      *error =
          sqlite3_mprintf("SQLite %s is too old: 3.40.1 or newer is needed",
                          sqlite3_libversion());
    }
    return SQLITE_ERROR;
  }
  int rc = api_try(db, "SELECT version_lib_version()");
  if (rc == SQLITE_OK) return rc; /* loaded already */
  if (rc != SQLITE_NOMEM) {
    disable_faulty_bloom_filter(db);
    rc = register_all(db);
  }
  if (rc == SQLITE_OK) return rc;

  /* SQLite now unloads us, yet within a statement it lets us take nothing back.
   * What was registered must keep its code. */
  api_pin_library();
  if (error) {
    *error = sqlite3_mprintf("%s", rc == SQLITE_BUSY ? sqlite3_errmsg(db)
                                                     : sqlite3_errstr(rc));
  }
  return rc;
}
