#include "query.h"

#include "catalogue_sql.h"
#include "older_catalogues.h"

#define OLDEST_FOR_QUERIES 3038000

/* A query that is finding a row, and the one that asked it for that. */
struct running_query {
  const struct query *query;
  const char *schema;
  struct running_query *caller;
  bool has_failed_step; /* which has put its name in the error */
};

const char *query_schema(const struct registry *registry) {
  return registry->running ? registry->running->schema : NULL;
}

static const char *own_schema(const struct query_state *self) {
  return self->schema.size > 0 ? self->schema.data : NULL;
}

/* Take the schema from the last argument, or else from the query that has
 * called this one. If the schema has changed, drop the prepared statement. */
static bool choose_schema(struct call *call, struct query_state *self) {
  const char *inherited = query_schema(call->registry);
  span name = inherited ? span_from(inherited) : span_none();
  if (!arg_unless_null(call, call->signature->most - 1, &name)) return false;
  struct buffer schema = {0};
  if (name.at) {
    buffer_add_span(&schema, name);
    buffer_add_char(&schema, '\0');
  }
  if (!text_same(buffer_span(&schema), buffer_span(&self->schema))) {
    sqlite3_finalize(self->statement);
  }
  buffer_free(&self->schema);
  self->schema = schema;
  if (schema.failed) return problem_no_memory(&call->problem);
  if (!name.at || (strlen(schema.data) == span_size(name) &&
                   sqlite3_db_readonly(call->registry->db, schema.data) >= 0)) {
    return true;
  }
  return problem_set(&call->problem, "no database is attached as %s",
                     quoted(name).text);
}

/* Add a step's name to its error, unless the error came from a further step.
 * An interrupt or a lock has nothing to do with the step. Returns false. */
static bool name_step(struct call *call, const struct query *query,
                      bool is_named) {
  if (query->is_report) return false;
  if (call->registry->running) call->registry->running->has_failed_step = true;
  if (is_named || call->problem.host_code != SQLITE_ERROR) return false;
  return problem_add(&call->problem, " (in %s)", call->signature->name);
}

/* A view in the place of a catalogue's table could call us without end. */
static bool check_not_running(struct call *call, const struct query *query) {
  const struct running_query *running = call->registry->running;
  while (running && running->query != query) running = running->caller;
  if (!running) return true;
  return problem_set(&call->problem,
                     "%s reads itself, through a view in the catalogue",
                     call->signature->name);
}

static bool prepare_query(struct call *call, struct query_state *self) {
  if (sqlite3_libversion_number() < OLDEST_FOR_QUERIES) {
    return problem_set(&call->problem, "%s needs SQLite 3.38.0 or newer",
                       call->signature->name);
  }
  sqlite3 *db = call->registry->db;
  int rc = prepare_for_any_catalogue(db, own_schema(self), self->query->sql,
                                     &self->statement);
  if (rc == SQLITE_OK) {
    api_watch(&self->statement);
    return true;
  }
  api_problem(&call->problem, db, rc, "cannot read the catalogue");
  return name_step(call, self->query, false);
}

/* Pass on an error of the statement as it is. Returns false. */
static bool query_failed(struct call *call, int rc) {
  if (rc == SQLITE_NOMEM) return problem_no_memory(&call->problem);
  problem_set(&call->problem, "%s", sqlite3_errmsg(call->registry->db));
  call->problem.host_code = rc;
  return false;
}

/* Put the statement back at its start, with the arguments of this call. */
static bool rewind_query(struct call *call, const struct query_state *self) {
  sqlite3_reset(self->statement);
  for (int i = 0; i < call->signature->most - 1; i++) {
    int index = sqlite3_bind_parameter_index(self->statement,
                                             self->query->parameters[i]);
    int rc = i < call->argc
                 ? sqlite3_bind_value(self->statement, index, call->argv[i])
                 : sqlite3_bind_null(self->statement, index);
    if (rc != SQLITE_OK) return query_failed(call, rc);
  }
  return true;
}

/* Go to the statement's next row, and count it if there is one. */
static bool step_query(struct call *call, const struct query_state *self,
                       size_t *rows) {
  if (!self->statement) {
    return problem_set(&call->problem, "the statement of %s has been finalized",
                       call->signature->name);
  }
  struct running_query running = {self->query, own_schema(self),
                                  call->registry->running, false};
  call->registry->running = &running;
  int rc = sqlite3_step(self->statement);
  call->registry->running = running.caller;
  if (rc == SQLITE_ROW) ++*rows;
  if (rc == SQLITE_ROW || rc == SQLITE_DONE) return true;
  query_failed(call, rc);
  return name_step(call, self->query, running.has_failed_step);
}

static void forget_kept_rows(struct query_state *self) {
  for (size_t i = 0; i < BUFFER_COUNT(&self->kept, void *); i++) {
    sqlite3_value_free(BUFFER_AT(&self->kept, void *, i));
  }
  buffer_clear(&self->kept);
  self->is_kept = false;
}

/* Copy the statement's row. Returns false if memory ran out. */
static bool keep_row(struct query_state *self) {
  for (int i = 0; i < self->query->table.column_count; i++) {
    sqlite3_value *copy =
        sqlite3_value_dup(sqlite3_column_value(self->statement, i));
    buffer_add_pointer(&self->kept, copy);
    if (!copy || self->kept.failed) {
      sqlite3_value_free(copy);
      return false;
    }
  }
  return true;
}

/* Copy every row. A step that adds nothing to `rows` has reached the end. */
static bool keep_all_rows(struct call *call, struct query_state *self,
                          size_t *rows) {
  for (size_t kept = 0; step_query(call, self, rows); kept++) {
    self->is_kept = *rows == kept;
    if (self->is_kept) return true;
    if (!keep_row(self)) return problem_no_memory(&call->problem);
  }
  return false;
}

/* Remember the arguments, and tell whether the last start had the same. */
static bool note_arguments(const struct call *call, struct query_state *self) {
  struct buffer arguments = {0};
  table_describe_arguments(&arguments, call->argc, call->argv);
  bool same = text_same(buffer_span(&arguments), buffer_span(&self->arguments));
  buffer_free(&self->arguments);
  self->arguments = arguments;
  return same;
}

/* Rows are passed on as the statement finds them. But as the inner loop of a
 * join we are started again and again, so the second start keeps its rows. */
bool query_start(struct call *call, void *state, size_t *rows) {
  struct query_state *self = state;
  self->query = (const struct query *)call->signature;
  if (!choose_schema(call, self)) return false;
  bool repeats = note_arguments(call, self) && self->statement;
  if (self->arguments.failed) return problem_no_memory(&call->problem);
  if (repeats && self->is_kept) {
    *rows = BUFFER_COUNT(&self->kept, void *) /
            (size_t)self->query->table.column_count;
    return true;
  }
  forget_kept_rows(self);
  if (!check_not_running(call, self->query) ||
      (!self->statement && !prepare_query(call, self)) ||
      !rewind_query(call, self)) {
    return false;
  }
  return repeats ? keep_all_rows(call, self, rows)
                 : step_query(call, self, rows);
}

bool query_more(struct call *call, void *state, size_t *rows) {
  const struct query_state *self = state;
  return self->is_kept || step_query(call, self, rows);
}

void query_column(sqlite3_context *context, const void *state, size_t row,
                  int column) {
  const struct query_state *self = state;
  size_t at = row * (size_t)self->query->table.column_count + (size_t)column;
  sqlite3_result_value(
      context, self->is_kept ? BUFFER_AT(&self->kept, void *, at)
                             : sqlite3_column_value(self->statement, column));
}

void query_release(void *state) {
  struct query_state *self = state;
  forget_kept_rows(self);
  buffer_free(&self->kept);
  buffer_free(&self->arguments);
  buffer_free(&self->schema);
  sqlite3_finalize(self->statement);
}
