#include "json_reader.h"

/* json_valid() alone would call a lack of memory malformed, and json_type()
 * alone would let a newer SQLite take JSON5 that an older one can't read. */
static const char walk_json[] =
    "SELECT id, parent, type, key, atom FROM json_tree(?1)"
    " WHERE json_type(?1) NOTNULL AND json_valid(?1) AND :watch IS NULL";

enum {
  WALK_ID,
  WALK_PARENT,
  WALK_TYPE,
  WALK_KEY,
  WALK_ATOM,
};

struct open_value {
  sqlite3_int64 id;
  size_t index;
};

const char *json_find_nul(span text) {
  const char *raw = memchr(text.at, '\0', span_size(text));
  span rest = {text.at, raw ? raw : text.end};
  for (;;) {
    const char *escape = memchr(rest.at, '\\', span_size(rest));
    if (!escape) return rest.end;
    rest.at = escape + 1;
    if (text_skip(&rest, "u0000")) return escape;
    text_skip_char(&rest, '\\');
  }
}

/* Set the type and a word for it. Is there a better text than that word? */
static bool set_type(struct json *value, const char *name) {
  static const struct {
    const char *name;
    enum json_type type;
  } types[] = {{"text", JSON_TEXT},    {"object", JSON_OBJECT},
               {"array", JSON_LIST},   {"null", JSON_NULL},
               {"true", JSON_BOOLEAN}, {"false", JSON_BOOLEAN},
               {"number", JSON_NUMBER}};
  size_t i = 0;
  while (i < COUNT(types) - 1 && strcmp(name, types[i].name) != 0) i++;
  value->type = types[i].type;
  value->text = span_from(types[i].name);
  return json_is(value, JSON_TEXT | JSON_NUMBER);
}

static bool keep_column(struct json_reader *reader, int column, span *text) {
  const char *at = (const char *)sqlite3_column_text(reader->query, column);
  if (!at) return false;
  *text = span_from(at);
  return arena_copy(&reader->text, text);
}

/* Close the open values within a parent, and return that, or NULL for none. */
static const struct json *close_within(struct json_reader *reader,
                                       sqlite3_int64 parent) {
  struct json *values = reader->values.data;
  const struct open_value *open = reader->open.data;
  for (; reader->open.size > 0; reader->open.size -= sizeof *open) {
    const struct open_value *last = &open[reader->open.size / sizeof *open - 1];
    if (last->id == parent) return &values[last->index];
    values[last->index].size =
        reader->values.size / sizeof *values - last->index;
  }
  return NULL;
}

/* Add the query's row. Returns false if memory ran out. */
static bool add_value(struct json_reader *reader) {
  sqlite3_stmt *query = reader->query;
  const struct json *parent =
      close_within(reader, sqlite3_column_int64(query, WALK_PARENT));
  const char *type = (const char *)sqlite3_column_text(query, WALK_TYPE);
  struct json value = {.size = 1};
  if (!type ||
      (set_type(&value, type) &&
       !keep_column(reader, WALK_ATOM, &value.text)) ||
      (json_is(parent, JSON_OBJECT) &&
       !keep_column(reader, WALK_KEY, &value.key))) {
    return false;
  }
  if (json_is(&value, JSON_LIST | JSON_OBJECT)) {
    struct open_value open = {sqlite3_column_int64(query, WALK_ID),
                              reader->values.size / sizeof value};
    buffer_add(&reader->open, &open, sizeof open);
  }
  buffer_add(&reader->values, &value, sizeof value);
  return !reader->values.failed && !reader->open.failed;
}

/* Fill the reader with the values of a text: none if it is malformed. Returns a
 * result code. */
static int walk_values(struct json_reader *reader, span text) {
  int rc = sqlite3_bind_text(reader->query, 1, text.at, (int)span_size(text),
                             SQLITE_STATIC);
  if (rc == SQLITE_OK) rc = sqlite3_step(reader->query);
  while (rc == SQLITE_ROW) {
    rc = add_value(reader) ? sqlite3_step(reader->query) : SQLITE_NOMEM;
  }
  if (rc == SQLITE_DONE) close_within(reader, -1);
  sqlite3_reset(reader->query);
  bool malformed = rc == SQLITE_ERROR && reader->values.size == 0;
  return rc == SQLITE_DONE || malformed ? SQLITE_OK : rc;
}

const struct json *json_read(struct json_reader *reader, sqlite3 *db, span text,
                             struct problem *problem) {
  buffer_clear(&reader->values);
  buffer_clear(&reader->open);
  arena_clear(&reader->text);
  if (json_find_nul(text) != text.end) {
    problem_set(problem, "the JSON holds a NUL");
    return NULL;
  }
  int rc = SQLITE_OK;
  if (!reader->query) {
    rc = sqlite3_prepare_v2(db, walk_json, -1, &reader->query, NULL);
    if (rc == SQLITE_OK) api_watch(&reader->query);
  }
  if (rc == SQLITE_OK) rc = walk_values(reader, text);
  const struct json *root = reader->values.data;
  if (rc != SQLITE_OK) {
    api_problem(problem, db, rc, "cannot read the JSON");
  } else if (reader->values.size == 0) {
    problem_set(problem, "malformed JSON %s", quoted(text).text);
  } else if (root->type != JSON_OBJECT) {
    problem_set(problem, "the JSON %s is not an object", quoted(text).text);
  } else {
    return root;
  }
  return NULL;
}

void json_reader_free(struct json_reader *reader) {
  sqlite3_finalize(reader->query);
  buffer_free(&reader->values);
  buffer_free(&reader->open);
  arena_free(&reader->text);
}
