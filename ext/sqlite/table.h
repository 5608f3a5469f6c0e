/* Table-valued functions. Each says how to find its rows and read a column, and
 * table.c does the rest of a virtual table's work. */
#ifndef VERSIONS_TABLE_H
#define VERSIONS_TABLE_H

#include "call.h"

#define MAX_TABLE_ARGUMENTS 5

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
  int column_count; /* without the hidden ones */
  int typical_rows;
  int nullable;      /* the position from which arguments may be NULL, or 0 */
  bool reads_tables; /* the user's, so that it is not innocuous */

  /* A cursor has this many bytes of state, at first all zeros. */
  size_t state_size;

  /* Like a call_body: fill the state, which may have been used before, and set
   * the number of rows. The arguments outlive the state's use. NULL for a
   * table that has no rows. */
  bool (*start)(struct call *call, void *state, size_t *rows);
  void (*column)(sqlite3_context *context, const void *state, size_t row,
                 int column);
  void (*release)(void *state); /* optional */
};

PRIVATE int table_register(struct registry *registry,
                           const struct table *table);

PRIVATE const struct table components_table, intervals_table, schemes_table,
    osv_table, ecosystems_table, purl_table, item_table, flaws_table,
    classpath_table, selection_table;

/* stand_ins.c */
PRIVATE int stand_ins_register(struct registry *registry);

#endif
