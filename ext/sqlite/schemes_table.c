/* version_schemes: a row for each scheme that the connection knows. */
#include "table.h"

#include "../core/key.h"

enum {
  SCHEMES_NAME,
  SCHEMES_BUILTIN,
  SCHEMES_FORMAT,
  SCHEMES_DEFINITION,
  SCHEMES_COLUMNS,
};

/* The state is a walk that has not moved yet. */
static bool schemes_start(struct call *call, void *state, size_t *rows) {
  struct scheme_walk walk = {.registry = call->registry};
  *(struct scheme_walk *)state = walk;
  while (scheme_walk_next(&walk)) ++*rows;
  return true;
}

static void schemes_column(sqlite3_context *context, const void *state,
                           size_t row, int column) {
  struct scheme_walk walk = *(const struct scheme_walk *)state;
  for (size_t i = 0; i <= row; i++) scheme_walk_next(&walk);
  switch (column) {
  case SCHEMES_NAME:
    result_string(context, walk.scheme->name);
    break;
  case SCHEMES_BUILTIN:
    sqlite3_result_int(context, !walk.defined);
    break;
  case SCHEMES_FORMAT:
    sqlite3_result_int(context, KEY_FORMAT);
    break;
  default:
    if (walk.defined) result_string(context, walk.defined->definition);
  }
}

PRIVATE_DATA const struct table schemes_table = {
    .signature = {"version_schemes", 0, 0, 0},
    .declaration = "CREATE TABLE x(name TEXT COLLATE NOCASE, builtin INTEGER,"
                   " format INTEGER, definition TEXT)",
    .column_count = SCHEMES_COLUMNS,
    .typical_rows = 8,
    .state_size = sizeof(struct scheme_walk),
    .start = schemes_start,
    .column = schemes_column,
};
