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

/* The state points at the first entry. */
static bool schemes_start(struct call *call, void *state, size_t *rows) {
  const struct entry *entry = call->registry->entries;
  *(const struct entry **)state = entry;
  for (; entry; entry = entry->next) ++*rows;
  return true;
}

static void schemes_column(sqlite3_context *context, const void *state,
                           size_t row, int column) {
  const struct entry *entry = *(const struct entry *const *)state;
  while (row-- > 0) entry = entry->next;
  switch (column) {
  case SCHEMES_NAME:
    result_string(context, entry->scheme->name);
    break;
  case SCHEMES_BUILTIN:
    sqlite3_result_int(context, !entry->defined);
    break;
  case SCHEMES_FORMAT:
    sqlite3_result_int(context, KEY_FORMAT);
    break;
  default:
    if (entry->defined) result_string(context, entry->defined->definition);
  }
}

PRIVATE_DATA const struct table schemes_table = {
    .signature = {"version_schemes", 0, 0, 0},
    .declaration = "CREATE TABLE x(name TEXT COLLATE NOCASE, builtin INTEGER,"
                   " format INTEGER, definition TEXT)",
    .column_count = SCHEMES_COLUMNS,
    .typical_rows = 16,
    .state_size = sizeof(struct entry *),
    .start = schemes_start,
    .column = schemes_column,
};
