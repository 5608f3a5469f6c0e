/* Table-valued functions whose body is a SELECT: the reports in sql/reports,
 * and the steps in sql/steps. tools/embed writes the list of them. */
#ifndef VERSIONS_QUERY_H
#define VERSIONS_QUERY_H

#include "../sqlite/table.h"

struct query {
  struct table table; /* first, so that a call's signature leads here */
  bool is_report;     /* false for a step */
  const char *parameters[MAX_TABLE_ARGUMENTS]; /* the last is the schema */
  const char *sql;
};

/* The query at a position in the list, or NULL past its end. */
PRIVATE const struct query *query_at(size_t i);

/* The database that the running report was told to read, or NULL. */
PRIVATE const char *query_schema(const struct registry *registry);

struct query_state {
  const struct query *query;
  struct buffer schema; /* that it reads, with a NUL. Empty if none is named */
  sqlite3_stmt *statement; /* NULL again as soon as anybody finalizes it */
  struct buffer arguments; /* of the last start */

  /* A copy of every value of every row, if the same start came again. */
  struct buffer kept;
  bool is_kept;
};

PRIVATE bool query_start(struct call *call, void *state, size_t *rows);
PRIVATE bool query_more(struct call *call, void *state, size_t *rows);
PRIVATE void query_column(sqlite3_context *context, const void *state,
                          size_t row, int column);
PRIVATE void query_release(void *state);

/* The `table` of a query. It claims many rows, so that SQLite makes it the
 * outer loop of a join, and indexes a copy of it. It counts as innocuous, so
 * that a view can use it under trusted_schema=off. It only reads. But unlike a
 * view it reads any database, also for a trigger in an attached file. */
#define QUERY_TABLE(name, required, most, count, columns)                      \
  {                                                                            \
    .signature = {name, required, most, 0},                                    \
    .declaration = "CREATE TABLE x(" columns END_OF_ARGUMENTS,                 \
    .column_count = (count), .typical_rows = 100000, .nullable = ALL_NULLABLE, \
    .state_size = sizeof(struct query_state), .start = query_start,            \
    .more = query_more, .column = query_column, .release = query_release       \
  }

#endif
