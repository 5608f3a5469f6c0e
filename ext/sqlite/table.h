/* Table-valued functions. Each says how to find its rows and read a column, and
 * table.c does the rest of a virtual table's work. */
#ifndef VERSIONS_TABLE_H
#define VERSIONS_TABLE_H

#include "call.h"

#define MAX_TABLE_ARGUMENTS 3

struct table {
  struct signature signature;

  /* The columns, and then a hidden one for each argument. Those are named arg_*
   * so as not to make a user's own `version` or `scheme` ambiguous. */
  const char *declaration;
  int column_count; /* without the hidden ones */
  int typical_rows;

  /* A cursor has this many bytes of state, at first all zeros. */
  size_t state_size;

  /* Like a call_body: fill the state, which may have been used before, and set
   * the number of rows. The arguments outlive the state's use. */
  bool (*start)(struct call *call, void *state, size_t *rows);
  void (*column)(sqlite3_context *context, const void *state, size_t row,
                 int column);
  void (*release)(void *state); /* optional */
};

PRIVATE int table_register(sqlite3 *db, struct registry *registry,
                           const struct table *table);

PRIVATE const struct table components_table, intervals_table, schemes_table;

#endif
