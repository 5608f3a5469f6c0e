/* version_define_scheme(), which adds a scheme to the connection. */
#include "definition.h"
#include "function.h"

/* Is the name free for a collation? PRAGMA collation_list can't say, for it
 * also lists names that a schema only mentions. Trying one out can. */
static bool check_collation_free(struct call *call, sqlite3 *db,
                                 const char *name) {
  char sql[2 * MAX_NAME_SIZE + 64];
  sqlite3_snprintf(sizeof sql, sql, "SELECT ?1 < ?2 COLLATE \"%w\"", name);
  int rc = api_try(db, sql);
  if (rc == SQLITE_ERROR_MISSING_COLLSEQ) return true;
  if (rc == SQLITE_NOMEM) return problem_no_memory(&call->problem);
  return problem_set(&call->problem, "%s",
                     rc == SQLITE_OK ? "a collation has that name"
                                     : sqlite3_errstr(rc));
}

/* Read a definition into new memory. Returns NULL if there is a problem. */
static struct defined_scheme *read_defined(struct call *call, sqlite3 *db,
                                           span name, span json) {
  size_t size = span_size(json);
  if (size > MAX_DEFINITION_SIZE) {
    problem_set(&call->problem, "the JSON is too long: the limit is %d bytes",
                MAX_DEFINITION_SIZE);
    return NULL;
  }
  struct defined_scheme *defined = sqlite3_malloc64(sizeof *defined + size + 1);
  if (!defined) {
    problem_no_memory(&call->problem);
    return NULL;
  }
  memcpy(defined->definition, json.at, size);
  defined->definition[size] = '\0';
  if (custom_start(&defined->custom, name, &call->problem) &&
      definition_read(db, span_of(defined->definition, size), &defined->custom,
                      &call->problem)) {
    return defined;
  }
  sqlite3_free(defined);
  return NULL;
}

/* Returns the scheme that now has the name, or NULL if there is a problem. */
static const struct scheme *define(struct call *call, span name, span json) {
  sqlite3 *db = sqlite3_context_db_handle(call->context);
  struct defined_scheme *defined = read_defined(call, db, name, json);
  if (!defined) return NULL;

  const struct scheme *scheme = NULL;
  struct scheme_walk walk = {.registry = call->registry};
  if (!scheme_walk_to(&walk, name)) {
    if (check_collation_free(call, db, defined->custom.name)) {
      int rc = registry_add(call->registry, db, defined);
      if (rc == SQLITE_OK) return &defined->custom.scheme;
      problem_set(&call->problem, "%s", sqlite3_errstr(rc));
      call->problem.no_memory = rc == SQLITE_NOMEM;
    }
  } else if (!walk.defined) {
    problem_set(&call->problem, "a built-in scheme has that name");
  } else if (!custom_equal(&walk.defined->custom, &defined->custom)) {
    problem_set(&call->problem, "it already has another definition");
  } else {
    scheme = walk.scheme;
  }
  sqlite3_free(defined);
  return scheme;
}

/* version_define_scheme(name, json) */
bool sql_define_scheme(struct call *call) {
  span name;
  span json;
  if (!arg_text(call, 0, &name) || !arg_text(call, 1, &json)) return false;
  const struct scheme *scheme = define(call, name, text_trim(json));
  if (scheme) {
    result_string(call->context, scheme->name);
    return true;
  }
  const struct problem cause = call->problem;
  if (cause.no_memory) return false;
  return problem_set(&call->problem, "cannot define the scheme %s: %s",
                     quoted(name).text, cause.message);
}
