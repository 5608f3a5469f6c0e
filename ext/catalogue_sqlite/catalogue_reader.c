#include "catalogue_reader.h"

#include "older_catalogues.h"
#include "query.h"

/* ?1 is an artifact and ?2 a version. In a catalogue that lacks the tables
 * whose names start with versions_, those names find our empty stand-ins. */
/* clang-format off */
static const char *const catalogue_queries[QUERY_COUNT] = {
  [QUERY_SCHEME] = "SELECT scheme FROM " DATABASE "artifact WHERE name = ?1",

  [QUERY_VERSIONS] = "SELECT version FROM " DATABASE "version WHERE artifact = ?1",

  [QUERY_WITHDRAWN] =
    "SELECT version FROM " DATABASE "versions_withdrawn WHERE artifact = ?1",

  /* Before its migration, any group:artifact may have come from a POM. */
  [QUERY_POM] =
    "SELECT state, problem, moved_artifact, moved_version FROM " DATABASE "versions_pom"
    " WHERE artifact = ?1 AND version = ?2 "
    "UNION ALL "
    "SELECT 'outdated', NULL, NULL, NULL"
    " WHERE NOT EXISTS (SELECT 1 FROM " DATABASE "versions_schema WHERE version >= 2)"
    "   AND instr(?1, ':') AND ?1 NOT LIKE 'pkg:%'",

  /* The POM's declarations, and then the rows of `dependency` that came from a
   * table. Where a declaration has a row there, that row has the last word. */
  [QUERY_DEPENDENCIES] =
    "SELECT p.requires, ifnull(d.requirement, p.requirement), type, classifier,"
    "       scope, exclusions, optional, 1 AS from_pom, position"
    "  FROM " DATABASE "versions_declaration p LEFT JOIN " DATABASE "dependency d"
    "    ON in_dependency AND (d.artifact, d.version, d.requires) = (?1, ?2, p.requires)"
    " WHERE p.artifact = ?1 AND p.version = ?2"
    "   AND (NOT in_dependency OR d.requires IS NOT NULL) "
    "UNION ALL "
    "SELECT requires, requirement, NULL, NULL, NULL, NULL, NULL, 0, requires"
    "  FROM " DATABASE "dependency"
    " WHERE artifact = ?1 AND version = ?2 AND requires NOT IN ("
    "    SELECT requires FROM " DATABASE "versions_declaration"
    "     WHERE artifact = ?1 AND version = ?2 AND in_dependency)"
    " ORDER BY position",

  [QUERY_MANAGEMENT] =
    "SELECT requires, requirement, type, classifier, scope, exclusions, optional, 1"
    "  FROM " DATABASE "versions_pom JOIN " DATABASE "versions_management USING (management)"
    " WHERE artifact = ?1 AND version = ?2 ORDER BY position",

  /* To run any statement lets SQLite notice an interrupt. */
  [QUERY_NOTHING] = "SELECT 1",
};
/* clang-format on */

enum {
  DEPENDENCY_OPTIONAL = 6, /* after its six texts */
  DEPENDENCY_FROM_POM,
};

/* Takes a query's row. Returns false if memory ran out. */
typedef bool row_reader(struct catalogue_reader *self, sqlite3_stmt *row,
                        void *result);

static bool run_query(struct catalogue_reader *self, enum catalogue_query which,
                      span artifact, span version, row_reader *read_row,
                      void *result, struct problem *problem) {
  sqlite3 *db = self->registry->db;
  sqlite3_stmt **query = &self->queries[which];
  int rc = *query ? SQLITE_OK
                  : prepare_for_any_catalogue(db, query_schema(self->registry),
                                              catalogue_queries[which], query);
  const span values[] = {artifact, version};
  int count = sqlite3_bind_parameter_count(*query);
  for (int i = 0; rc == SQLITE_OK && i < (int)COUNT(values) && i < count; i++) {
    rc = sqlite3_bind_text(*query, i + 1, values[i].at,
                           (int)span_size(values[i]), SQLITE_STATIC);
  }
  if (rc == SQLITE_OK) rc = sqlite3_step(*query);
  while (rc == SQLITE_ROW) {
    rc = !read_row || read_row(self, *query, result) ? sqlite3_step(*query)
                                                     : SQLITE_NOMEM;
  }
  bool ok = rc == SQLITE_DONE ||
            api_problem(problem, db, rc, "cannot read the catalogue");
  sqlite3_reset(*query);
  return ok;
}

/* Copy the first columns of a row. NULL becomes an empty text. */
static bool copy_texts(const struct catalogue_reader *self, sqlite3_stmt *row,
                       span *const *texts, int count) {
  for (int i = 0; i < count; i++) {
    *texts[i] = span_from("");
    if (sqlite3_column_type(row, i) == SQLITE_NULL) continue;
    const char *at = (const char *)sqlite3_column_text(row, i);
    if (!at) return false;
    *texts[i] = span_of(at, (size_t)sqlite3_column_bytes(row, i));
    if (!arena_copy(self->reader.texts, texts[i])) return false;
  }
  return true;
}

static bool read_text_row(struct catalogue_reader *self, sqlite3_stmt *row,
                          void *result) {
  span *const texts[] = {result};
  return copy_texts(self, row, texts, 1);
}

static bool read_version_row(struct catalogue_reader *self, sqlite3_stmt *row,
                             void *result) {
  span version = span_none();
  bool ok = read_text_row(self, row, &version);
  buffer_add(result, &version, sizeof version);
  return ok;
}

static bool read_pom_row(struct catalogue_reader *self, sqlite3_stmt *row,
                         void *result) {
  static const char *const states[] = {[POM_NONE] = "",
                                       [POM_READ] = "read",
                                       [POM_INVALID] = "invalid",
                                       [POM_INCOMPLETE] = "incomplete",
                                       [POM_UNSURE] = "unsure",
                                       [POM_UNKNOWN] = "unknown",
                                       [POM_OUTDATED] = "outdated"};
  struct description *description = result;
  span state;
  span *const texts[] = {&state, &description->problem,
                         &description->moved_artifact,
                         &description->moved_version};
  if (!copy_texts(self, row, texts, COUNT(texts))) return false;
  for (size_t i = 0; i < COUNT(states); i++) {
    if (text_is(state, states[i])) description->state = (enum pom_state)i;
  }
  return true;
}

static bool read_dependency_row(struct catalogue_reader *self,
                                sqlite3_stmt *row, void *result) {
  struct dependency dependency = {
      .from_pom = sqlite3_column_int(row, DEPENDENCY_FROM_POM)};
  if (sqlite3_column_type(row, DEPENDENCY_OPTIONAL) != SQLITE_NULL) {
    dependency.optionality = sqlite3_column_int(row, DEPENDENCY_OPTIONAL)
                                 ? IS_OPTIONAL
                                 : NOT_OPTIONAL;
  }
  span *const texts[] = {&dependency.requires, &dependency.requirement,
                         &dependency.type,     &dependency.classifier,
                         &dependency.scope,    &dependency.exclusions};
  bool ok = copy_texts(self, row, texts, COUNT(texts));
  buffer_add(result, &dependency, sizeof dependency);
  return ok;
}

/* An artifact that has no row has the default scheme. */
static bool catalogue_versions(struct reader *reader, span artifact,
                               struct listing *listing,
                               struct problem *problem) {
  struct catalogue_reader *self = reader->context;
  listing->scheme_name = span_from(builtin_scheme(0)->name);
  if (!run_query(self, QUERY_SCHEME, artifact, artifact, read_text_row,
                 &listing->scheme_name, problem)) {
    return false;
  }
  const struct entry *entry =
      registry_search(self->registry, listing->scheme_name);
  listing->scheme = entry ? entry->scheme : NULL;
  return run_query(self, QUERY_VERSIONS, artifact, artifact, read_version_row,
                   &listing->versions, problem) &&
         run_query(self, QUERY_WITHDRAWN, artifact, artifact, read_version_row,
                   &listing->withdrawn, problem);
}

static bool catalogue_dependencies(struct reader *reader, span artifact,
                                   span version, enum section section,
                                   struct description *description,
                                   struct problem *problem) {
  struct catalogue_reader *self = reader->context;
  enum catalogue_query query =
      section == SECTION_MANAGEMENT ? QUERY_MANAGEMENT : QUERY_DEPENDENCIES;
  return run_query(self, QUERY_POM, artifact, version, read_pom_row,
                   description, problem) &&
         run_query(self, query, artifact, version, read_dependency_row,
                   &description->dependencies, problem);
}

static bool catalogue_keep_going(struct reader *reader,
                                 struct problem *problem) {
  span unused = span_from("");
  return run_query(reader->context, QUERY_NOTHING, unused, unused, NULL, NULL,
                   problem);
}

void catalogue_reader_open(struct catalogue_reader *self,
                           struct registry *registry) {
  *self = (struct catalogue_reader){
      .reader = {.context = self,
                 .schemes = &registry->finder,
                 .read_versions = catalogue_versions,
                 .read_dependencies = catalogue_dependencies,
                 .keep_going = catalogue_keep_going},
      .registry = registry};
}

void catalogue_reader_close(struct catalogue_reader *self) {
  for (size_t i = 0; i < QUERY_COUNT; i++) sqlite3_finalize(self->queries[i]);
}
