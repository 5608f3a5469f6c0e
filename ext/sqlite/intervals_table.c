/* version_range_intervals(range [, scheme [, options]]): a row for each of the
 * sorted, disjoint intervals, with the keys that bound an index seek.
 * version_set_intervals(): the same for each list of a set, and so exact. */
#include "table.h"

#include "../range/algebra.h"
#include "../range/tidy.h"

enum {
  INTERVALS_POSITION,
  INTERVALS_LOWER,
  INTERVALS_LOWER_INCLUSIVE,
  INTERVALS_UPPER,
  INTERVALS_UPPER_INCLUSIVE,
  INTERVALS_LOWER_KEY,
  INTERVALS_UPPER_KEY,
  INTERVALS_IS_RELEASE, /* only of a set */
};

static bool intervals_start(struct call *call, void *state, size_t *rows) {
  struct range *range = state;
  if (!arg_range(call, 0, range)) return false;
  if (!range_widen(range)) return problem_no_memory(&call->problem);
  *rows = range_count(range);
  return true;
}

static bool set_intervals_start(struct call *call, void *state, size_t *rows) {
  struct range *set = state;
  if (!arg_set(call, 0, set)) return false;
  if (!range_tidy(set)) return problem_no_memory(&call->problem);
  *rows = range_count(set) + intervals_count(&set->prereleases);
  return true;
}

static void result_bound(sqlite3_context *context, const struct bound *bound) {
  if (bound_open(bound)) return;
  char storage[64];
  struct buffer text = BUFFER_ON(storage);
  bound_write(&text, bound);
  result_buffer(context, &text);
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
  const struct range *range = state;
  bool in_first_list = row < range_count(range);
  const struct interval *interval =
      in_first_list
          ? range_interval(range, row)
          : intervals_at(&range->prereleases, row - range_count(range));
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
  case INTERVALS_UPPER_KEY:
    result_bound_key(context, &interval->upper);
    break;
  default:
    if (range->split) sqlite3_result_int(context, in_first_list);
  }
}

static void intervals_release(void *state) {
  range_free(state);
}

/* The keys are text. They are declared BLOB, which converts nothing, because
 * SQLite won't seek in an index on an expression for a column declared TEXT. */
#define INTERVALS_TABLE(name, more_columns)                                    \
  .signature = {name, 1, 3, 1},                                                \
  .declaration = "CREATE TABLE x(position INTEGER,"                            \
                 " lower TEXT, lower_inclusive INTEGER,"                       \
                 " upper TEXT, upper_inclusive INTEGER,"                       \
                 " lower_key BLOB, upper_key BLOB," more_columns               \
                 " arg_range BLOB HIDDEN, arg_scheme BLOB HIDDEN,"             \
                 " arg_options BLOB HIDDEN" END_OF_ARGUMENTS,                  \
  .typical_rows = 1, .state_size = sizeof(struct range),                       \
  .column = intervals_column, .release = intervals_release

PRIVATE_DATA const struct table intervals_table = {
    INTERVALS_TABLE("version_range_intervals", ""),
    .column_count = INTERVALS_IS_RELEASE,
    .start = intervals_start,
};

PRIVATE_DATA const struct table set_intervals_table = {
    INTERVALS_TABLE("version_set_intervals", " is_release INTEGER,"),
    .column_count = INTERVALS_IS_RELEASE + 1,
    .start = set_intervals_start,
};
