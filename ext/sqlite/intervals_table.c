/* version_range_intervals(range [, scheme [, options]]): a row for each of the
 * sorted, disjoint intervals, with the keys that bound an index seek. */
#include "table.h"

enum {
  INTERVALS_POSITION,
  INTERVALS_LOWER,
  INTERVALS_LOWER_INCLUSIVE,
  INTERVALS_UPPER,
  INTERVALS_UPPER_INCLUSIVE,
  INTERVALS_LOWER_KEY,
  INTERVALS_UPPER_KEY,
  INTERVALS_COLUMNS,
};

static bool intervals_start(struct call *call, void *state, size_t *rows) {
  struct range *range = state;
  if (!arg_range(call, 0, range)) return false;
  intervals_merge(&range->intervals);
  *rows = range_count(range);
  return true;
}

static void result_bound(sqlite3_context *context, const struct bound *bound) {
  if (!bound_open(bound)) result_text(context, bound->text);
}

static void result_bound_key(sqlite3_context *context,
                             const struct bound *bound) {
  char storage[256];
  struct buffer key = BUFFER_ON(storage);
  bound_write_key(&key, bound);
  result_buffer(context, &key);
}

static void intervals_column(sqlite3_context *context, const void *state,
                             size_t row, int column) {
  const struct interval *interval = range_interval(state, row);
  switch (column) {
  case INTERVALS_POSITION:
    sqlite3_result_int(context, (int)row + 1);
    break;
  case INTERVALS_LOWER:
    result_bound(context, &interval->lower);
    break;
  case INTERVALS_LOWER_INCLUSIVE:
    sqlite3_result_int(context, lower_inclusive(interval));
    break;
  case INTERVALS_UPPER:
    result_bound(context, &interval->upper);
    break;
  case INTERVALS_UPPER_INCLUSIVE:
    sqlite3_result_int(context, upper_inclusive(interval));
    break;
  case INTERVALS_LOWER_KEY:
    result_bound_key(context, &interval->lower);
    break;
  default:
    result_bound_key(context, &interval->upper);
  }
}

static void intervals_release(void *state) {
  range_free(state);
}

/* The keys are text. They are declared BLOB, which converts nothing, because
 * SQLite won't seek in an index on an expression for a column declared TEXT. */
PRIVATE_DATA const struct table intervals_table = {
    .signature = {"version_range_intervals", 1, 3, 1},
    .declaration = "CREATE TABLE x(position INTEGER,"
                   " lower TEXT, lower_inclusive INTEGER,"
                   " upper TEXT, upper_inclusive INTEGER,"
                   " lower_key BLOB, upper_key BLOB,"
                   " arg_range BLOB HIDDEN, arg_scheme BLOB HIDDEN,"
                   " arg_options BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = INTERVALS_COLUMNS,
    .typical_rows = 1,
    .state_size = sizeof(struct range),
    .start = intervals_start,
    .column = intervals_column,
    .release = intervals_release,
};
