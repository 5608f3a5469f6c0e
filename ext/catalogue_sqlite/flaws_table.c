/* version_flaws(json): a row for each record, with the flaw that it is about.
 */
#include "../sqlite/json_reader.h"
#include "catalogue_sql.h"

#include "../catalogue/flaws.h"

enum {
  FLAWS_ID,
  FLAWS_FLAW,
  FLAWS_COLUMNS,
};

struct flaws_state {
  struct json_reader reader;
  struct buffer records;
};

static bool flaws_start(struct call *call, void *state, size_t *rows) {
  struct flaws_state *self = state;
  span json;
  if (!arg_bytes(call, 0, &json)) return false;
  const struct json *object =
      json_read(&self->reader, call->registry->db, json, &call->problem);
  if (!object ||
      !had_memory(&call->problem, flaws_group(object, &self->records))) {
    return false;
  }
  *rows = BUFFER_COUNT(&self->records, struct flaw_record);
  return true;
}

static void flaws_column(sqlite3_context *context, const void *state,
                         size_t row, int column) {
  const struct flaw_record *records =
      ((const struct flaws_state *)state)->records.data;
  result_text(context,
              records[column == FLAWS_ID ? row : records[row].leader].id);
}

static void flaws_release(void *state) {
  struct flaws_state *self = state;
  json_reader_free(&self->reader);
  buffer_free(&self->records);
}

PRIVATE_DATA const struct table flaws_table = {
    .signature = {"version_flaws", 1, 1, 0},
    .declaration = "CREATE TABLE x(id TEXT, flaw TEXT, arg_json BLOB "
                   "HIDDEN" END_OF_ARGUMENTS,
    .column_count = FLAWS_COLUMNS,
    .typical_rows = 4,
    .state_size = sizeof(struct flaws_state),
    .start = flaws_start,
    .column = flaws_column,
    .release = flaws_release,
};
