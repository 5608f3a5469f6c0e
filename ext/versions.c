/* The entry point, and the tables of all that it registers. */
#include "sqlite/collation.h"
#include "sqlite/function.h"
#include "sqlite/names.h"
#include "sqlite/table.h"

#ifndef VERSIONS_OMIT_CATALOGUE
#include "catalogue_sqlite/install.h"
#endif

#include "versions.h"

/* version_lib_version() */
static bool sql_lib_version(struct call *call) {
  result_string(call->context, SQLITE_VERSIONS_VERSION);
  return true;
}

static const struct table *const tables[] = {
    &components_table,
    &intervals_table,
    &set_intervals_table,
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
    {{"version_truncate", 2, 3, 2}, .body = sql_truncate},
    {{"version_bump", 2, 3, 2}, .body = sql_bump},
    {{"version_normalize", 1, 2, 1}, .body = sql_normalize},
    {{"version_strict", 1, 2, 1}, .body = sql_strict},
    {{"version_max", 1, 2, 1}, sql_max, .aggregate = &extreme_aggregate},
    {{"version_min", 1, 2, 1}, sql_min, .aggregate = &extreme_aggregate},
    {{"version_in_range", 2, 4, 2},
     sql_in_range,
     .fast_path = in_range_fast_path},
    {{"version_rangify", 1, 3, 2}, .body = sql_rangify},
    {{"version_range_kind", 1, 3, 1}, .body = sql_range_kind},
    {{"version_range_error", 1, 3, 1}, .body = sql_range_error},
    {{"version_range_start", 1, 3, 1}, .body = sql_range_start},
    {{"version_range_end", 1, 3, 1}, .body = sql_range_end},
    {{"version_range_intersect", 2, 4, 2}, .body = sql_range_intersect},
    {{"version_range_union", 2, 4, 2}, .body = sql_range_union},
    {{"version_range_overlaps", 2, 4, 2}, .body = sql_range_overlaps},
    {{"version_range_covers", 2, 4, 2}, .body = sql_range_covers},
    {{"version_range_common", 1, 3, 1},
     sql_range_common,
     .aggregate = &common_aggregate},
    {{"version_set", 1, 3, 1}, .body = sql_set},
    {{"version_set_intersect", 2, 4, 2}, .body = sql_set_intersect},
    {{"version_set_union", 2, 4, 2}, .body = sql_set_union},
    {{"version_set_subtract", 2, 4, 2}, .body = sql_set_subtract},
    {{"version_set_invert", 1, 3, 1}, .body = sql_set_invert},
    {{"version_set_empty", 1, 3, 1}, .body = sql_set_empty},
    {{"version_set_between", 2, 5, 3}, sql_set_between, .nullable = 2},
    {{"version_set_all", 1, 3, 1}, sql_set_all, .aggregate = &set_aggregate},
    {{"version_set_any", 1, 3, 1}, sql_set_any, .aggregate = &set_aggregate},
    {{"version_set_of", 2, 3, 2}, sql_set_of, .aggregate = &runs_aggregate},
    {{"version_range_format", 2, 4, 2},
     sql_range_format,
     .purity = NOT_DETERMINISTIC},
    {{"version_range_lowest", 1, 3, 1},
     sql_range_lowest,
     .purity = NOT_DETERMINISTIC},
    {{"version_best", 2, 4, 2},
     sql_best,
     .aggregate = &best_aggregate,
     .purity = NOT_DETERMINISTIC},
    {{"version_stable", 1, 2, 1}, sql_stable, .purity = NOT_DETERMINISTIC},
    {{"version_flavour", 1, 2, 1}, sql_flavour, .purity = NOT_DETERMINISTIC},
    {{"version_dated", 1, 2, 1}, sql_dated, .purity = NOT_DETERMINISTIC},
    {{"version_numbers_key", 1, 2, 1},
     sql_numbers_key,
     .purity = NOT_DETERMINISTIC},
    {{"version_series", 2, 3, 2}, sql_series, .purity = NOT_DETERMINISTIC},
    {{"version_upgrade", 2, 3, 2}, sql_upgrade, .purity = NOT_DETERMINISTIC},
    {{"version_step", 2, 3, 2}, sql_step, .purity = NOT_DETERMINISTIC},
    {{"version_newest", 1, 2, 1},
     sql_newest,
     .aggregate = &extreme_aggregate,
     .purity = NOT_DETERMINISTIC},
    {{"version_named", 1, 2, 1}, sql_named, .purity = NOT_DETERMINISTIC},
    {{"version_extract", 1, 2, 0}, sql_extract, .purity = NOT_DETERMINISTIC},
    {{"version_scheme", 1, 2, 0}, sql_scheme, .purity = NOT_DETERMINISTIC},
    {{"version_define_scheme", 2, 2, 0},
     sql_define_scheme,
     .purity = DIRECT_ONLY},
    {{"version_lib_version", 0, 0, 0}, .body = sql_lib_version},
};

/* From SQLite 3.38.0 until 3.41.2, a join's Bloom filter hashes the length of a
 * string, and so loses rows whose equal versions are spelled differently. */
static void disable_faulty_bloom_filter(sqlite3 *db) {
  const unsigned bloom_filter = 0x80000;
  int version = sqlite3_libversion_number();
  if (version >= 3038000 && version < 3041002) {
    sqlite3_test_control(SQLITE_TESTCTRL_OPTIMIZATIONS, db, bloom_filter);
  }
}

/* SQLITE_BUSY if another copy of this library has finished a load. */
static int look_for_another_copy(sqlite3 *db) {
  const struct signature *last = &functions[COUNT(functions) - 1].signature;
  sqlite3_stmt *running = NULL;
  int rc = names_start_statement(db, &running);
  if (rc == SQLITE_OK) rc = names_try_function(db, last->name, last->most);
  sqlite3_finalize(running);
  return rc == SQLITE_LOCKED ? SQLITE_OK : rc;
}

/* Register whatever the connection lacks. This never touches its databases: to
 * read a schema now would let it call functions that it must not. */
static int install(struct registry *registry) {
  if (registry->installed) return collations_install(registry);
  int rc = look_for_another_copy(registry->db);
  if (rc != SQLITE_OK) return rc == SQLITE_BUSY ? SQLITE_OK : rc;

  disable_faulty_bloom_filter(registry->db);
  rc = collations_install(registry);
  if (rc == SQLITE_OK) rc = tables_register(registry, tables, COUNT(tables));
#ifndef VERSIONS_OMIT_CATALOGUE
  if (rc == SQLITE_OK) rc = catalogue_install(registry);
#endif
  if (rc == SQLITE_OK) {
    rc = functions_register(registry, functions, COUNT(functions));
  }
  registry->installed = rc == SQLITE_OK;
  return rc;
}

static int refuse_load(const sqlite3_api_routines *api, char **error,
                       const char *reason, int rc) {
  if (error) *error = API_OF(api, mprintf)("%s", reason);
  return rc;
}

int sqlite3_versions_init(sqlite3 *db, char **error,
                          const sqlite3_api_routines *api) {
  if (API_OF(api, libversion_number)() < 3031000) {
    return refuse_load(api, error, "SQLite 3.31.0 or newer is needed",
                       SQLITE_ERROR);
  }
  struct registry *registry;
  int rc = registry_open(db, api, &registry);
  if (rc == SQLITE_MISUSE) {
    return refuse_load(api, error,
                       "this library is in use by another copy of SQLite in "
                       "the process: load a copy of the file instead",
                       SQLITE_ERROR);
  }
  if (rc == SQLITE_OK) {
    rc = install(registry);
    /* After a failure SQLite unloads us, yet within a statement it lets us take
     * nothing back. What was registered must keep its code. */
    if (rc != SQLITE_OK) api_pin_library();
    registry_release(registry);
  }
  if (rc == SQLITE_OK) return rc;
  return refuse_load(api, error,
                     rc == SQLITE_BUSY
                         ? "a function or a collation has one of our names, "
                           "and can't be replaced while a statement runs"
                         : API_OF(api, errstr)(rc),
                     rc);
}
