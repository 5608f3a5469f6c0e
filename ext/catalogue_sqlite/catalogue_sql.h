/* The functions and the tables that serve the catalogue. */
#ifndef VERSIONS_CATALOGUE_SQL_H
#define VERSIONS_CATALOGUE_SQL_H

#include "../sqlite/function.h"
#include "../sqlite/table.h"

/* Read an optional argument, or leave the text as it is. */
static inline bool arg_unless_null(struct call *call, int i, span *text) {
  return i >= call->argc || sqlite3_value_type(call->argv[i]) == SQLITE_NULL ||
         arg_text(call, i, text);
}

/* advisory_functions.c */
PRIVATE call_body sql_package, sql_affected, sql_release_match,
    sql_has_qualifiers, sql_cvss, sql_cvss4, sql_unbase64;

/* safe_aggregate.c */
PRIVATE call_body sql_safe;
PRIVATE const struct aggregate safe_aggregate;

PRIVATE const struct table osv_table, ecosystems_table, purl_table, item_table,
    flaws_table, paths_table, classpath_table, dependency_graph_table,
    selection_table, newest_admitted_table, upgrade_table;

#endif
