/* Parsing JSON with SQLite's own functions. The text is always bound as a
 * parameter, and never becomes part of any SQL. */
#ifndef VERSIONS_JSON_READER_H
#define VERSIONS_JSON_READER_H

#include "api.h"

#include "../base/arena.h"
#include "../base/buffer.h"
#include "../base/json.h"

/* All zeros is a reader. It keeps its memory and its query from use to use. */
struct json_reader {
  sqlite3_stmt *query;
  struct buffer values; /* struct json */
  struct buffer open;   /* the lists and objects that a walk is within */
  struct arena text;
};

/* Parse one well-formed object, which lasts until the reader's next use.
 * Returns NULL if there is a problem. */
PRIVATE const struct json *json_read(struct json_reader *reader, sqlite3 *db,
                                     span text, struct problem *problem);

PRIVATE void json_reader_free(struct json_reader *reader);

/* SQLite would silently end the JSON, or a string in it, at a NUL. This finds
 * the first, raw or escaped, or else the end of the text. */
PRIVATE const char *json_find_nul(span text);

#endif
