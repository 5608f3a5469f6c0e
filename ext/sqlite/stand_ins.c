/* Empty tables under the names of some of a catalogue's tables and views.
 *
 * SQLite looks for a name in the database first. So where a catalogue is too
 * old to have one of these, a report finds no rows instead of failing. The
 * columns are those of sql/schema.sql. */
#include "table.h"

#define STAND_IN(name, count, columns)                                         \
  {                                                                            \
    .signature = {name, 0, 0, 0},                                              \
    .declaration = "CREATE TABLE x(" columns ")", .column_count = (count),     \
    .typical_rows = 1                                                          \
  }

#define OSV_ROW "id TEXT, package TEXT, scheme TEXT, range TEXT, problem TEXT"
#define DECLARATION                                                            \
  "position, requires, requirement, type, classifier, scope, exclusions, "     \
  "optional"

static const struct table stand_ins[] = {
    STAND_IN("version_osv_imported", 5, OSV_ROW),
    STAND_IN("versions_osv_of_releases", 5, OSV_ROW),
    STAND_IN("versions_osv_detail", 7,
             "id, modified, modified_key, summary, upstream, related, ratings"),
    STAND_IN("versions_inventory", 6,
             "name, is_sbom, subject, real_path, file, subject_purl"),
    STAND_IN("versions_pom", 7,
             "artifact, version, state, problem, moved_artifact, "
             "moved_version, management"),
    STAND_IN("versions_declaration", 11,
             "artifact, version, in_dependency, " DECLARATION),
    STAND_IN("versions_management", 9, "management, " DECLARATION),
    STAND_IN("versions_withdrawn", 2, "artifact, version"),
    STAND_IN("versions_source", 4, "artifact, version, source, source_version"),
    STAND_IN("versions_waiver", 8,
             "file, real_path, inventory, product, id, package, reason, until"),
    STAND_IN("versions_options", 1, "options"),
    STAND_IN("versions_schema", 1, "version"),
};

int stand_ins_register(struct registry *registry) {
  int rc = SQLITE_OK;
  for (size_t i = 0; rc == SQLITE_OK && i < COUNT(stand_ins); i++) {
    rc = table_register(registry, &stand_ins[i]);
  }
  return rc;
}
