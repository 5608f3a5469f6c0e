#include "json.h"

static bool sqlite_problem(sqlite3 *db, int rc, struct problem *problem) {
  if ((rc & 0xFF) == SQLITE_NOMEM) return problem_no_memory(problem);
  return problem_set(problem, "cannot read the JSON: %s", sqlite3_errmsg(db));
}

/* Prepare a query on a text, and step to its first row. */
static int start_query(sqlite3 *db, const char *sql, span text,
                       sqlite3_stmt **query) {
  int rc = sqlite3_prepare_v2(db, sql, -1, query, NULL);
  if (rc == SQLITE_OK) {
    rc = sqlite3_bind_text(*query, 1, text.at, (int)span_size(text),
                           SQLITE_STATIC);
  }
  return rc == SQLITE_OK ? sqlite3_step(*query) : rc;
}

/* SQLite would silently end the JSON, or a string in it, at a NUL. */
static bool holds_nul(span text) {
  while (!span_empty(text)) {
    if (*text.at == '\0' || text_skip(&text, "\\u0000")) return true;
    if (!text_skip(&text, "\\\\")) text.at++;
  }
  return false;
}

/* json_valid() alone would call a lack of memory malformed, and json_type()
 * alone would let a newer SQLite take JSON5 that an older one can't read. */
bool json_check_object(sqlite3 *db, span text, struct problem *problem) {
  if (holds_nul(text)) return problem_set(problem, "the JSON holds a NUL");
  sqlite3_stmt *query = NULL;
  int rc = start_query(db, "SELECT json_type(?1) = 'object', json_valid(?1)",
                       text, &query);
  bool answered = rc == SQLITE_ROW;
  bool is_object = answered && sqlite3_column_int(query, 0);
  bool is_valid = answered && sqlite3_column_int(query, 1);
  bool judged = answered || (query && rc == SQLITE_ERROR);
  if (!judged) sqlite_problem(db, rc, problem);
  sqlite3_finalize(query);

  if (!judged) return false;
  if (!is_valid) {
    return problem_set(problem, "malformed JSON %s", quoted(text).text);
  }
  return is_object || problem_set(problem, "the JSON %s is not an object",
                                  quoted(text).text);
}

static enum json_type type_named(const char *name) {
  if (strcmp(name, "object") == 0) return JSON_OBJECT;
  if (strcmp(name, "array") == 0) return JSON_ARRAY;
  if (strcmp(name, "text") == 0) return JSON_TEXT;
  bool boolean = strcmp(name, "true") == 0 || strcmp(name, "false") == 0;
  return boolean ? JSON_BOOLEAN : JSON_OTHER;
}

static char *copy_column(sqlite3_stmt *query, int column) {
  const unsigned char *text = sqlite3_column_text(query, column);
  return text ? sqlite3_mprintf("%s", text) : NULL;
}

static bool add_member(struct json_list *list, sqlite3_stmt *query) {
  const char *type = (const char *)sqlite3_column_text(query, 0);
  if (!type) return false;
  struct json *values =
      sqlite3_realloc64(list->values, (list->count + 1) * sizeof *values);
  if (!values) return false;
  list->values = values;
  struct json *value = &values[list->count++];
  *value = (struct json){type_named(type), strcmp(type, "true") == 0,
                         copy_column(query, 1), copy_column(query, 2)};
  return value->text && value->key;
}

bool json_members(sqlite3 *db, const char *text, struct json_list *list,
                  struct problem *problem) {
  *list = (struct json_list){0};
  sqlite3_stmt *query = NULL;
  int rc = start_query(
      db, "SELECT type, ifnull(value, type), key FROM json_each(?1)",
      span_from(text), &query);
  while (rc == SQLITE_ROW) {
    rc = add_member(list, query) ? sqlite3_step(query) : SQLITE_NOMEM;
  }
  bool ok = rc == SQLITE_DONE || sqlite_problem(db, rc, problem);
  sqlite3_finalize(query);
  return ok;
}

void json_list_free(struct json_list *list) {
  for (size_t i = 0; i < list->count; i++) {
    sqlite3_free(list->values[i].text);
    sqlite3_free(list->values[i].key);
  }
  sqlite3_free(list->values);
}

bool json_pick(const struct json_list *members, const char *const *keys,
               struct json *found, struct problem *problem) {
  for (size_t i = 0; keys[i]; i++) found[i] = (struct json){0};
  for (size_t i = 0; i < members->count; i++) {
    int index = choose(span_from(members->values[i].key), keys, "key", problem);
    if (index < 0) return false;
    if (found[index].type != JSON_ABSENT) {
      return problem_set(problem, "the key '%s' is repeated", keys[index]);
    }
    found[index] = members->values[i];
  }
  return true;
}
