/* version_purl(purl [, version]): one row for a package URL.
 * version_item(purl [, version [, name [, system [, distro]]]]): the same for
 * an item of an inventory, with more columns. */
#include "catalogue_sql.h"

#include "../catalogue/purl.h"

enum {
  PURL_ECOSYSTEM,
  PURL_RELEASE,
  PURL_PACKAGE,
  PURL_VERSION,
  PURL_SCHEME,
  PURL_PROBLEM,
  PURL_COLUMNS,
  ITEM_INSTALLED_PACKAGE = PURL_COLUMNS,
  ITEM_INSTALLED_VERSION,
  ITEM_NAMES_SOURCE,
  ITEM_IS_VALID,
  ITEM_COLUMNS,
  ITEM_CAUSE = ITEM_COLUMNS,
};

static bool has_argument(const struct call *call, int i) {
  return call->argc > i && sqlite3_value_type(call->argv[i]) != SQLITE_NULL;
}

static bool start_with_context(struct call *call, struct purl *purl,
                               struct purl_context *context) {
  span text;
  if (!arg_limited(call, 0, "package URL", SIZE_MAX, &text) ||
      (has_argument(call, 1) &&
       !arg_limited(call, 1, "version", SIZE_MAX, &context->version))) {
    return false;
  }
  span *const texts[] = {&context->name, &context->system, &context->distro};
  for (int i = 0; i < (int)COUNT(texts); i++) {
    if (has_argument(call, 2 + i) && !arg_text(call, 2 + i, texts[i])) {
      return false;
    }
  }
  return had_memory(&call->problem, purl_read(purl, text, context));
}

static bool purl_start(struct call *call, void *state, size_t *rows) {
  *rows = 1;
  return start_with_context(call, state,
                            &(struct purl_context){.guess_release = false});
}

static bool item_start(struct call *call, void *state, size_t *rows) {
  *rows = 1;
  return start_with_context(call, state,
                            &(struct purl_context){.guess_release = true});
}

/* NULL unless the ecosystem's advisories can be found only by the source. */
static void result_names_source(sqlite3_context *context,
                                const struct purl *purl) {
  if (purl->ecosystem && purl->ecosystem->filing == FILED_BY_SOURCE) {
    sqlite3_result_int(context, purl->names_source);
  }
}

static void purl_column(sqlite3_context *context, const void *state, size_t row,
                        int column) {
  (void)row;
  const struct purl *purl = state;
  const struct ecosystem *known = purl->ecosystem;
  const span texts[] = {
      [PURL_ECOSYSTEM] = span_from(known ? known->name : ""),
      [PURL_RELEASE] = purl->release,
      [PURL_PACKAGE] = purl->package,
      [PURL_VERSION] = purl->version,
      [PURL_SCHEME] = span_from(known ? known->scheme->name : ""),
      [PURL_PROBLEM] = span_from(purl->problem.message),
      [ITEM_INSTALLED_PACKAGE] = purl->installed_package,
      [ITEM_INSTALLED_VERSION] = purl->installed_version,
  };
  if (column == ITEM_IS_VALID) {
    sqlite3_result_int(context, purl->is_valid);
  } else if (column == ITEM_NAMES_SOURCE) {
    result_names_source(context, purl);
  } else if (column == ITEM_CAUSE) {
    result_constant(context, purl->cause);
  } else {
    result_unless_empty(context, texts[column]);
  }
}

static void purl_release(void *state) {
  purl_free(state);
}

#define PURL_DECLARATION                                                       \
  "CREATE TABLE x(ecosystem TEXT, release TEXT, package TEXT, version TEXT,"   \
  " scheme TEXT, problem TEXT,"

PRIVATE_DATA const struct table purl_table = {
    .signature = {"version_purl", 1, 2, 0},
    .declaration = PURL_DECLARATION
    " arg_purl BLOB HIDDEN, arg_version BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = PURL_COLUMNS,
    .typical_rows = 1,
    .nullable = 1,
    .state_size = sizeof(struct purl),
    .start = purl_start,
    .column = purl_column,
    .release = purl_release,
};

PRIVATE_DATA const struct table item_table = {
    .signature = {"version_item", 1, 5, 0},
    .declaration = PURL_DECLARATION
    " installed_package TEXT, installed_version TEXT, names_source INTEGER,"
    " is_valid INTEGER, arg_purl BLOB HIDDEN, arg_version BLOB HIDDEN,"
    " arg_name BLOB HIDDEN, arg_system BLOB HIDDEN, arg_distro BLOB HIDDEN,"
    " cause TEXT HIDDEN" END_OF_ARGUMENTS,
    .column_count = ITEM_COLUMNS,
    .later_columns = 1,
    .typical_rows = 1,
    .nullable = 1,
    .state_size = sizeof(struct purl),
    .start = item_start,
    .column = purl_column,
    .release = purl_release,
};
