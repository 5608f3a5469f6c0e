#include "older_catalogues.h"

#include "../sqlite/table.h"

/* A stand-in is an empty table under the name of one in sql/schema.sql. SQLite
 * looks for a name in the database first. Each takes a name in every
 * connection, so this list is closed: add to `later_tables` instead. */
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

/* Tables that only steps may name, and the columns that they read. */
static const struct {
  const char *name, *columns;
} later_tables[] = {
    {"osv", "0 AS id, 0 AS package, 0 AS scheme, 0 AS range, 0 AS problem"},
    {"versions_item", "0 AS inventory, 0 AS name, 0 AS purl, 0 AS dev"},
    {"versions_problem",
     "0 AS problem, 0 AS subject, 0 AS cause, 0 AS detail, 0 AS advice"},
    {"versions_osv_rating",
     "0 AS id, 0 AS ecosystem, 0 AS release, 0 AS package, 0 AS rating"},
    {"versions_osv_newest", "0 AS ecosystem, 0 AS modified_key"},
    {"versions_project_file", "0 AS project, 0 AS real_path, 0 AS inventory"},
    {"versions_document",
     "0 AS id, 0 AS inventory, 0 AS is_sbom, 0 AS has_graph, 0 AS link, "
     "0 AS subject, 0 AS subject_group, 0 AS subject_version, "
     "0 AS subject_purl, 0 AS subject_ref"},
    {"versions_node",
     "0 AS id, 0 AS document, 0 AS name, 0 AS version, 0 AS purl, "
     "0 AS checked_version, 0 AS ref, 0 AS is_direct, 0 AS remark"},
    {"versions_edge", "0 AS needed, 0 AS needer"},
    {"versions_statement",
     "0 AS file, 0 AS real_path, 0 AS ids, 0 AS waives, 0 AS time, "
     "0 AS reason, 0 AS product, 0 AS package, 0 AS document, 0 AS link, "
     "0 AS subject, 0 AS subject_group, 0 AS subject_version, 0 AS ref, "
     "0 AS versions"},
    {"versions_only_used", "0 AS artifact, 0 AS version"},
    {"versions_packument", "0 AS artifact, 0 AS latest"},
    {"versions_gap", "0 AS inventory, 0 AS file, 0 AS detail"},
    {"versions_osv_stray", "0 AS id"},
    {"versions_narrow_waiver",
     "0 AS file, 0 AS real_path, 0 AS pattern, 0 AS id, 0 AS package, "
     "0 AS reason, 0 AS until"},
    {"versions_project_folder",
     "0 AS project, 0 AS real_path, 0 AS inventory, 0 AS folder"},
    {"versions_manifest",
     "0 AS inventory, 0 AS path, 0 AS base_name, 0 AS item_key"},
    {"versions_left_out",
     "0 AS project, 0 AS inventory, 0 AS path, 0 AS kind, 0 AS reason"},
};

/* Prepare what was written, and free it. */
static int prepare_written(sqlite3 *db, struct buffer *sql,
                           sqlite3_stmt **statement) {
  int rc = sql->failed ? SQLITE_NOMEM
                       : sqlite3_prepare_v2(db, sql->data, (int)sql->size,
                                            statement, NULL);
  buffer_free(sql);
  return rc;
}

static void add_schema_name(struct buffer *sql, const char *schema) {
  if (!schema) return;
  buffer_add_char(sql, '"');
  for (const char *at = schema; *at; at++) {
    if (*at == '"') buffer_add_char(sql, '"');
    buffer_add_char(sql, *at);
  }
  buffer_add_string(sql, "\".");
}

/* Which of the later tables a catalogue lacks. */
struct lacking {
  bool at[COUNT(later_tables)];
};

static bool starts_with_lacking(const char *sql, const struct lacking *lacks) {
  span name = span_of(sql, strspn(sql, "abcdefghijklmnopqrstuvwxyz_"));
  for (size_t i = 0; i < COUNT(later_tables); i++) {
    if (lacks->at[i] && text_is(name, later_tables[i].name)) return true;
  }
  return false;
}

/* Add the SELECT, with the schema before each table that it has. */
static void add_select(struct buffer *sql, const char *schema,
                       const char *select, const struct lacking *lacks) {
  for (const char *mark; (mark = strstr(select, DATABASE)) != NULL;) {
    buffer_add(sql, select, (size_t)(mark - select));
    select = mark + strlen(DATABASE);
    if (!starts_with_lacking(select, lacks)) add_schema_name(sql, schema);
  }
  buffer_add_string(sql, select);
}

/* SQLITE_ERROR if the database lacks the table. */
static int look_for_table(sqlite3 *db, const char *schema, const char *name) {
  struct buffer sql = {0};
  sqlite3_stmt *statement = NULL;
  buffer_add_string(&sql, "SELECT 1 FROM ");
  add_schema_name(&sql, schema);
  buffer_add_string(&sql, name);
  int rc = prepare_written(db, &sql, &statement);
  sqlite3_finalize(statement);
  return rc;
}

/* If it fails as it is, try WITH lacking AS (no rows) SELECT * FROM (it). */
int prepare_for_any_catalogue(sqlite3 *db, const char *schema,
                              const char *select, sqlite3_stmt **statement) {
  struct lacking lacks = {{false}};
  struct buffer sql = {0};
  add_select(&sql, schema, select, &lacks);
  int rc = prepare_written(db, &sql, statement);
  if (rc != SQLITE_ERROR) return rc;

  for (size_t i = 0; i < COUNT(later_tables); i++) {
    rc = look_for_table(db, schema, later_tables[i].name);
    if (rc == SQLITE_OK) continue;
    if (rc != SQLITE_ERROR) {
      buffer_free(&sql);
      return rc;
    }
    lacks.at[i] = true;
    buffer_add_string(&sql, sql.size > 0 ? ", " : "WITH ");
    buffer_add_string(&sql, later_tables[i].name);
    buffer_add_string(&sql, " AS (SELECT ");
    buffer_add_string(&sql, later_tables[i].columns);
    buffer_add_string(&sql, " LIMIT 0)");
  }
  buffer_add_string(&sql, " SELECT * FROM (");
  add_select(&sql, schema, select, &lacks);
  buffer_add_string(&sql, ")");
  return prepare_written(db, &sql, statement);
}
