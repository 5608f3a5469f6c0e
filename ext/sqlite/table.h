/* Table-valued functions. Each says how to find its rows and read a column, and
 * table.c does the rest of a virtual table's work. */
#ifndef VERSIONS_TABLE_H
#define VERSIONS_TABLE_H

#include "call.h"

#define MAX_TABLE_ARGUMENTS 5
#define ALL_NULLABLE (-1)

/* Ends the declaration of a table that has arguments. SQLite merges the arms of
 * an OR by the identity of rows, so that must include the arguments, which a
 * rowid can't. The row's number keeps that name as an ordinary column. */
#define END_OF_ARGUMENTS                                                       \
  ", rowid INTEGER HIDDEN, row_identity BLOB HIDDEN PRIMARY KEY) WITHOUT "     \
  "ROWID"

struct table {
  struct signature signature;

  /* The columns, and then a hidden one for each argument. Those are named arg_*
   * so as not to make a user's own `version` or `scheme` ambiguous, and typed
   * BLOB so that SQLite turns no '1.10' into a number. */
  const char *declaration;
  int column_count; /* before the arguments */

  /* Hidden columns after the arguments. A new column goes there, so that
   * `SELECT *` stays as it was released. They are numbered on from the rest. */
  int later_columns;

  int typical_rows;

  /* The position from which arguments may be NULL, ALL_NULLABLE, or 0. */
  int nullable;

  bool reads_tables; /* the user's, so that it is not innocuous */

  /* A cursor has this many bytes of state, at first all zeros. */
  size_t state_size;

  /* Like a call_body: fill the state, which may have been used before, and set
   * the number of rows. The arguments outlive the state's use. NULL for a
   * table that has no rows. */
  bool (*start)(struct call *call, void *state, size_t *rows);

  /* Optional, for a table that finds its rows as they are read. It is called
   * when those run out, without arguments, and may add to their number. */
  bool (*more)(struct call *call, void *state, size_t *rows);

  void (*column)(sqlite3_context *context, const void *state, size_t row,
                 int column);
  void (*release)(void *state); /* optional */
};

/* Register one table, or a list of them. These return a result code. */
PRIVATE int table_register(struct registry *registry,
                           const struct table *table);
PRIVATE int tables_register(struct registry *registry,
                            const struct table *const *list, size_t count);

/* Add the type, size and bytes of each argument, which tell calls apart. */
PRIVATE void table_describe_arguments(struct buffer *out, int argc,
                                      sqlite3_value *const *argv);

PRIVATE const struct table components_table, intervals_table,
    set_intervals_table, schemes_table;

#endif
