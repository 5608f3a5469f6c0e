/* version_ecosystems: a row for each ecosystem of OSV that has a scheme. */
#include "catalogue_sql.h"

#include "../catalogue/ecosystem.h"

enum {
  ECOSYSTEMS_NAME,
  ECOSYSTEMS_SCHEME,
  ECOSYSTEMS_PURL_TYPE,
  ECOSYSTEMS_IS_DISTRIBUTION,
  ECOSYSTEMS_COLUMNS,
  ECOSYSTEMS_HAS_GROUPS = ECOSYSTEMS_COLUMNS,
  ECOSYSTEMS_FILED_BY,
};

static bool ecosystems_start(struct call *call, void *state, size_t *rows) {
  (void)call;
  (void)state;
  while (ecosystem_at(*rows)) ++*rows;
  return true;
}

static void ecosystems_column(sqlite3_context *context, const void *state,
                              size_t row, int column) {
  static const char *const filings[] = {[FILED_BY_BINARY] = "binary",
                                        [FILED_BY_SOURCE] = "source",
                                        [FILED_BY_EITHER] = "either"};
  (void)state;
  const struct ecosystem *ecosystem = ecosystem_at(row);
  switch (column) {
  case ECOSYSTEMS_NAME:
    result_constant(context, ecosystem->name);
    break;
  case ECOSYSTEMS_SCHEME:
    result_constant(context, ecosystem->scheme->name);
    break;
  case ECOSYSTEMS_PURL_TYPE:
    result_constant(context, ecosystem->purls[0]);
    break;
  case ECOSYSTEMS_HAS_GROUPS:
    sqlite3_result_int(context, ecosystem->naming == NAME_WITH_GROUP);
    break;
  case ECOSYSTEMS_FILED_BY:
    result_constant(context, filings[ecosystem->filing]);
    break;
  default:
    sqlite3_result_int(context, ecosystem->filing != NO_DISTRIBUTION);
  }
}

PRIVATE_DATA const struct table ecosystems_table = {
    .signature = {"version_ecosystems", 0, 0, 0},
    .declaration = "CREATE TABLE x(name TEXT COLLATE NOCASE, scheme TEXT,"
                   " purl_type TEXT, is_distribution INTEGER,"
                   " has_groups INTEGER HIDDEN, filed_by TEXT HIDDEN)",
    .column_count = ECOSYSTEMS_COLUMNS,
    .later_columns = 2,
    .typical_rows = 29,
    .start = ecosystems_start,
    .column = ecosystems_column,
};
