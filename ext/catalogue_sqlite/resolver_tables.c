/* version_classpath(artifact, version [, scope [, options]]),
 * version_dependency_graph(artifact, version [, options]) and
 * version_resolve(artifact, version [, options]). All read the catalogue. */
#include "catalogue_reader.h"
#include "catalogue_sql.h"

#include "../resolve/classpath.h"
#include "../resolve/selection.h"

struct resolution {
  struct graph graph;
  struct buffer rows; /* which point into the graph */
};

static void resolution_release(void *state) {
  struct resolution *self = state;
  graph_free(&self->graph);
  buffer_free(&self->rows);
}

/* With a kind, find a classpath, and without one a selection. The options are
 * the last argument. */
static bool resolve(struct call *call, struct resolution *self,
                    const enum classpath_kind *kind) {
  span artifact;
  span version;
  span options = span_none();
  call->options.scheme_named = true; /* by each artifact */
  if (!arg_text(call, 0, &artifact) || !arg_version(call, 1, &version) ||
      !arg_unless_null(call, call->signature->most - 1, &options) ||
      !options_parse(&call->options, options, &call->problem)) {
    return false;
  }
  /* A view in the place of one of the tables could call us without end. */
  if (call->registry->resolving) {
    return problem_set(&call->problem, "the catalogue's tables call %s() again",
                       call->signature->name);
  }
  struct catalogue_reader catalogue;
  catalogue_reader_open(&catalogue, call->registry);
  resolution_release(self);
  self->graph = (struct graph){.reader = &catalogue.reader,
                               .options = call->options,
                               .problem = &call->problem};
  call->registry->resolving = true;
  bool ok =
      kind ? classpath_of(&self->graph, artifact, version, *kind, &self->rows)
           : selection_of(&self->graph, artifact, version, &self->rows);
  call->registry->resolving = false;
  self->graph.reader = NULL;
  self->graph.problem = NULL;
  catalogue_reader_close(&catalogue);
  return ok;
}

enum {
  CLASSPATH_ARTIFACT,
  CLASSPATH_VERSION,
  CLASSPATH_SCOPE,
  CLASSPATH_CLASSIFIER,
  CLASSPATH_DEPTH,
  CLASSPATH_VIA,
  CLASSPATH_PROBLEM,
  CLASSPATH_COLUMNS,
  GRAPH_CAUSE = CLASSPATH_COLUMNS,
  GRAPH_ADVICE,
  GRAPH_COLUMNS,
};

static bool start_as(enum classpath_kind kind, struct call *call,
                     struct resolution *self, size_t *rows) {
  if (!resolve(call, self, &kind)) return false;
  *rows = BUFFER_COUNT(&self->rows, struct classpath_row);
  return true;
}

static bool classpath_start(struct call *call, void *state, size_t *rows) {
  static const char *const kinds[] = {"compile", "runtime", "test", NULL};
  span scope = span_from(kinds[CLASSPATH_RUNTIME]);
  if (!arg_unless_null(call, 2, &scope)) return false;
  int index = choose(scope, kinds, "scope", &call->problem);
  return index >= 0 && start_as((enum classpath_kind)index, call, state, rows);
}

static bool dependency_graph_start(struct call *call, void *state,
                                   size_t *rows) {
  return start_as(WHOLE_GRAPH, call, state, rows);
}

static void classpath_column(sqlite3_context *context, const void *state,
                             size_t row, int column) {
  const struct resolution *self = state;
  const struct classpath_row *at =
      &BUFFER_AT(&self->rows, struct classpath_row, row);
  const span texts[] = {
      [CLASSPATH_ARTIFACT] = at->artifact,
      [CLASSPATH_VERSION] = at->version,
      [CLASSPATH_SCOPE] = at->scope,
      [CLASSPATH_CLASSIFIER] = at->classifier,
      [CLASSPATH_VIA] = at->via,
      [CLASSPATH_PROBLEM] = at->problem,
  };
  if (column == CLASSPATH_DEPTH) {
    sqlite3_result_int64(context, (sqlite3_int64)at->depth);
  } else if (column == GRAPH_CAUSE) {
    result_constant(context, trouble_words(at->trouble).cause);
  } else if (column == GRAPH_ADVICE) {
    result_constant(context, trouble_words(at->trouble).advice);
  } else {
    result_unless_empty(context, texts[column]);
  }
}

#define CLASSPATH_DECLARATION                                                  \
  "CREATE TABLE x(artifact TEXT, version TEXT, scope TEXT,"                    \
  " classifier TEXT, depth INTEGER, via TEXT, problem TEXT,"

PRIVATE_DATA const struct table classpath_table = {
    .signature = {"version_classpath", 2, 4, 0},
    .declaration = CLASSPATH_DECLARATION
    " arg_artifact BLOB HIDDEN, arg_version BLOB HIDDEN,"
    " arg_scope BLOB HIDDEN, arg_options BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = CLASSPATH_COLUMNS,
    .typical_rows = 100,
    .nullable = 2,
    .reads_tables = true,
    .state_size = sizeof(struct resolution),
    .start = classpath_start,
    .column = classpath_column,
    .release = resolution_release,
};

PRIVATE_DATA const struct table dependency_graph_table = {
    .signature = {"version_dependency_graph", 2, 3, 0},
    .declaration = CLASSPATH_DECLARATION
    " cause TEXT, advice TEXT, arg_artifact BLOB HIDDEN,"
    " arg_version BLOB HIDDEN, arg_options BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = GRAPH_COLUMNS,
    .typical_rows = 100,
    .nullable = 2,
    .reads_tables = true,
    .state_size = sizeof(struct resolution),
    .start = dependency_graph_start,
    .column = classpath_column,
    .release = resolution_release,
};

static bool selection_start(struct call *call, void *state, size_t *rows) {
  struct resolution *self = state;
  if (!resolve(call, self, NULL)) return false;
  *rows = BUFFER_COUNT(&self->rows, struct selection_row);
  return true;
}

static void selection_column(sqlite3_context *context, const void *state,
                             size_t row, int column) {
  const struct resolution *self = state;
  const struct selection_row *at =
      &BUFFER_AT(&self->rows, struct selection_row, row);
  const span texts[] = {at->artifact, at->version, span_from(at->status),
                        at->asked};
  result_unless_empty(context, texts[column]);
}

PRIVATE_DATA const struct table selection_table = {
    .signature = {"version_resolve", 2, 3, 0},
    .declaration = "CREATE TABLE x(artifact TEXT, version TEXT, status TEXT,"
                   " asked TEXT, arg_artifact BLOB HIDDEN,"
                   " arg_version BLOB HIDDEN,"
                   " arg_options BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = 4,
    .typical_rows = 100,
    .nullable = 2,
    .reads_tables = true,
    .state_size = sizeof(struct resolution),
    .start = selection_start,
    .column = selection_column,
    .release = resolution_release,
};
