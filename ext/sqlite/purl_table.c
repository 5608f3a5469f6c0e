/* version_purl(purl [, version]): one row for a package URL. */
#include "table.h"

#include "../catalogue/purl.h"

enum {
  PURL_ECOSYSTEM,
  PURL_RELEASE,
  PURL_PACKAGE,
  PURL_VERSION,
  PURL_SCHEME,
  PURL_PROBLEM,
  PURL_COLUMNS,
};

static bool purl_start(struct call *call, void *state, size_t *rows) {
  span text;
  span version = {0};
  bool has_version =
      call->argc > 1 && sqlite3_value_type(call->argv[1]) != SQLITE_NULL;
  if (!arg_limited(call, 0, "package URL", SIZE_MAX, &text) ||
      (has_version && !arg_limited(call, 1, "version", SIZE_MAX, &version))) {
    return false;
  }
  *rows = 1;
  return had_memory(&call->problem, purl_read(state, text, version));
}

static void purl_column(sqlite3_context *context, const void *state, size_t row,
                        int column) {
  (void)row;
  const struct purl *purl = state;
  const struct ecosystem *known = purl->ecosystem;
  const span values[] = {
      [PURL_ECOSYSTEM] = span_from(known ? known->name : ""),
      [PURL_RELEASE] = purl->release,
      [PURL_PACKAGE] = buffer_span(&purl->package),
      [PURL_VERSION] = buffer_span(&purl->version),
      [PURL_SCHEME] = span_from(known ? known->scheme->name : ""),
      [PURL_PROBLEM] = span_from(purl->problem.message),
  };
  result_unless_empty(context, values[column]);
}

static void purl_release(void *state) {
  purl_free(state);
}

PRIVATE_DATA const struct table purl_table = {
    .signature = {"version_purl", 1, 2, 0},
    .declaration =
        "CREATE TABLE x(ecosystem TEXT, release TEXT, package TEXT,"
        " version TEXT, scheme TEXT, problem TEXT,"
        " arg_purl BLOB HIDDEN, arg_version BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = PURL_COLUMNS,
    .typical_rows = 1,
    .nullable = 1,
    .state_size = sizeof(struct purl),
    .start = purl_start,
    .column = purl_column,
    .release = purl_release,
};
