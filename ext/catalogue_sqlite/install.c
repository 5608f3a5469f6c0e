#include "install.h"

#include "catalogue_sql.h"
#include "older_catalogues.h"
#include "query.h"

static const struct table *const catalogue_tables[] = {
    &osv_table,       &ecosystems_table,
    &purl_table,      &item_table,
    &flaws_table,     &paths_table,
    &classpath_table, &dependency_graph_table,
    &selection_table, &newest_admitted_table,
    &upgrade_table,
};

static const struct function catalogue_functions[] = {
    {{"version_package", 1, 2, 1}, sql_package, .purity = NOT_DETERMINISTIC},
    {{"version_affected", 3, 5, 3}, sql_affected, .purity = NOT_DETERMINISTIC},
    {{"version_release_match", 4, 4, 0},
     sql_release_match,
     .purity = NOT_DETERMINISTIC},
    {{"version_has_qualifiers", 2, 2, 0},
     sql_has_qualifiers,
     .purity = NOT_DETERMINISTIC},
    {{"version_safe", 3, 4, 3},
     sql_safe,
     .aggregate = &safe_aggregate,
     .purity = NOT_DETERMINISTIC},
    {{"version_cvss", 1, 1, 0}, .body = sql_cvss},
    {{"version_cvss4", 1, 1, 0}, .body = sql_cvss4},
    {{"version_unbase64", 1, 1, 0}, .body = sql_unbase64},
};

int catalogue_install(struct registry *registry) {
  int rc = tables_register(registry, catalogue_tables, COUNT(catalogue_tables));
  for (size_t i = 0; rc == SQLITE_OK && query_at(i); i++) {
    rc = table_register(registry, &query_at(i)->table);
  }
  if (rc == SQLITE_OK) rc = stand_ins_register(registry);
  if (rc != SQLITE_OK) return rc;
  return functions_register(registry, catalogue_functions,
                            COUNT(catalogue_functions));
}
