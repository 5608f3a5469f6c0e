/* Reading JSON with SQLite's own functions. The text is always bound as a
 * parameter, and never becomes part of any SQL. */
#ifndef VERSIONS_JSON_H
#define VERSIONS_JSON_H

#include "api.h"

#include "../base/problem.h"

enum json_type {
  JSON_ABSENT = 0,
  JSON_OBJECT = 1,
  JSON_ARRAY = 2,
  JSON_TEXT = 4,
  JSON_BOOLEAN = 8,
  JSON_OTHER = 16,
};

/* A value. The text of an array or an object is its JSON. */
struct json {
  enum json_type type;
  bool truth;
  char *text; /* from sqlite3_malloc() */
  char *key;  /* the same: its key or index in what holds it */
};

struct json_list {
  struct json *values;
  size_t count;
};

/* Is the text one well-formed object, with no NUL in any string? */
PRIVATE bool json_check_object(sqlite3 *db, span text, struct problem *problem);

/* List the members of an array or object. Free the list even on failure. */
PRIVATE bool json_members(sqlite3 *db, const char *text, struct json_list *list,
                          struct problem *problem);
PRIVATE void json_list_free(struct json_list *list);

/* Sort an object's members by their keys into found[], which is parallel to the
 * NULL-ended keys[]. An unknown or repeated key is a problem. */
PRIVATE bool json_pick(const struct json_list *members, const char *const *keys,
                       struct json *found, struct problem *problem);

#endif
