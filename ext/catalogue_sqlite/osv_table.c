/* version_osv(json): a row for each interval that an OSV record affects. */
#include "../sqlite/json_reader.h"
#include "catalogue_sql.h"

#include "../catalogue/osv.h"

enum {
  OSV_ID,
  OSV_ECOSYSTEM,
  OSV_RELEASE,
  OSV_PACKAGE,
  OSV_SCHEME,
  OSV_RANGE,
  OSV_FIXED,
  OSV_PROBLEM,
  OSV_COLUMNS,
};

struct osv_state {
  struct json_reader reader;
  struct buffer copy;
  struct osv osv;
};

/* A description may hold \u0000, at which SQLite would end the string. Replace
 * it with \uFFFD. That is harmless in a description, and makes a version
 * invalid. */
static void replace_escaped_nuls(struct buffer *copy, span *json) {
  buffer_clear(copy);
  span rest = *json;
  for (const char *nul; (nul = json_find_nul(rest)) != rest.end && *nul;) {
    buffer_add_span(copy, (span){rest.at, nul});
    buffer_add_string(copy, "\\uFFFD");
    rest.at = nul + strlen("\\u0000");
  }
  if (rest.at == json->at) return;
  buffer_add_span(copy, rest);
  *json = buffer_span(copy);
}

static bool osv_start(struct call *call, void *state, size_t *rows) {
  struct osv_state *self = state;
  span json;
  if (!arg_bytes(call, 0, &json)) return false;
  json = text_trim(json);
  replace_escaped_nuls(&self->copy, &json);
  if (self->copy.failed) return problem_no_memory(&call->problem);
  const struct json *record =
      json_read(&self->reader, call->registry->db, json, &call->problem);
  if (!record || !osv_read(&self->osv, record, json, &call->problem)) {
    return false;
  }
  *rows = self->osv.rows.size / sizeof(struct osv_row);
  return true;
}

static void osv_column(sqlite3_context *context, const void *state, size_t row,
                       int column) {
  const struct osv *osv = &((const struct osv_state *)state)->osv;
  const struct osv_row *at = (const struct osv_row *)osv->rows.data + row;
  const struct ecosystem *known = at->package.known;
  const span values[] = {
      [OSV_ID] = osv->id,
      [OSV_ECOSYSTEM] = at->package.ecosystem,
      [OSV_RELEASE] = at->package.release,
      [OSV_PACKAGE] = at->package.name,
      [OSV_SCHEME] = span_from(known ? known->scheme->name : ""),
      [OSV_RANGE] = at->range,
      [OSV_FIXED] = at->fixed,
      [OSV_PROBLEM] = at->problem,
  };
  result_unless_empty(context, values[column]);
}

static void osv_release(void *state) {
  struct osv_state *self = state;
  json_reader_free(&self->reader);
  buffer_free(&self->copy);
  osv_free(&self->osv);
}

PRIVATE_DATA const struct table osv_table = {
    .signature = {"version_osv", 1, 1, 0},
    .declaration = "CREATE TABLE x(id TEXT, ecosystem TEXT, release TEXT,"
                   " package TEXT, scheme TEXT, range TEXT, fixed TEXT,"
                   " problem TEXT, arg_json BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = OSV_COLUMNS,
    .typical_rows = 2,
    .state_size = sizeof(struct osv_state),
    .start = osv_start,
    .column = osv_column,
    .release = osv_release,
};
