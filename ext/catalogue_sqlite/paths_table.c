/* version_paths(json [, most]): a row for each start and each node that it
 * leads to, with a shortest path back. */
#include "../sqlite/json_reader.h"
#include "catalogue_sql.h"

#include "../catalogue/paths.h"

enum {
  PATHS_START,
  PATHS_NODE,
  PATHS_DEPTH,
  PATHS_WAY_BACK,
  PATHS_COLUMNS,
};

struct paths_state {
  struct json_reader reader;
  struct buffer arrivals;
};

static bool paths_start(struct call *call, void *state, size_t *rows) {
  struct paths_state *self = state;
  span json;
  if (!arg_bytes(call, 0, &json)) return false;
  sqlite3_int64 most =
      call->argc > 1 ? sqlite3_value_int64(call->argv[1]) : INT32_MAX;
  if (most < 1 || most > INT32_MAX) {
    return problem_set(&call->problem, "`most` must be from 1 to %d",
                       INT32_MAX);
  }
  const struct json *graph =
      json_read(&self->reader, call->registry->db, json, &call->problem);
  if (!graph ||
      !paths_find(graph, (size_t)most, &self->arrivals, &call->problem)) {
    return false;
  }
  *rows = BUFFER_COUNT(&self->arrivals, struct arrival);
  return true;
}

/* A JSON array of the nodes, from this one back to its start. */
static void result_way_back(sqlite3_context *context,
                            const struct arrival *arrivals, size_t row) {
  struct buffer array = {0};
  buffer_add_char(&array, '[');
  for (; arrivals[row].depth > 0; row = arrivals[row].previous) {
    buffer_add_span(&array, arrivals[row].node);
    buffer_add_char(&array, ',');
  }
  buffer_add_span(&array, arrivals[row].node);
  buffer_add_char(&array, ']');
  result_buffer(context, &array);
}

static void paths_column(sqlite3_context *context, const void *state,
                         size_t row, int column) {
  const struct arrival *arrivals =
      ((const struct paths_state *)state)->arrivals.data;
  if (column == PATHS_WAY_BACK) {
    result_way_back(context, arrivals, row);
  } else if (column == PATHS_DEPTH) {
    sqlite3_result_int64(context, (sqlite3_int64)arrivals[row].depth);
  } else {
    const struct arrival *at = &arrivals[row];
    int64_t number = 0;
    path_node_number(column == PATHS_START ? at->start : at->node, &number);
    sqlite3_result_int64(context, number);
  }
}

static void paths_release(void *state) {
  struct paths_state *self = state;
  json_reader_free(&self->reader);
  buffer_free(&self->arrivals);
}

PRIVATE_DATA const struct table paths_table = {
    .signature = {"version_paths", 1, 2, 0},
    .declaration = "CREATE TABLE x(start INTEGER, node INTEGER, depth INTEGER,"
                   " way_back TEXT, arg_json BLOB HIDDEN,"
                   " arg_most BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = PATHS_COLUMNS,
    .typical_rows = 100,
    .state_size = sizeof(struct paths_state),
    .start = paths_start,
    .column = paths_column,
    .release = paths_release,
};
