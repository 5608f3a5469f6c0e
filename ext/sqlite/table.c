#include "table.h"

struct vtab {
  sqlite3_vtab base;
  const struct table *table;
  struct registry *registry;
};

struct cursor {
  sqlite3_vtab_cursor base;
  const struct table *table;
  sqlite3_value *arguments[MAX_TABLE_ARGUMENTS];
  int argument_count;
  size_t row, rows;
  sqlite3_int64 state[]; /* of this type for its alignment */
};

static int table_connect(sqlite3 *db, void *data, int argc,
                         const char *const *argv, sqlite3_vtab **result,
                         char **error) {
  (void)argc;
  (void)argv;
  (void)error;
  const struct binding *binding = data;
  const struct table *table = binding->target;
  int rc = sqlite3_declare_vtab(db, table->declaration);
  if (rc == SQLITE_OK && !table->reads_tables) {
    rc = sqlite3_vtab_config(db, SQLITE_VTAB_INNOCUOUS);
  }
  if (rc != SQLITE_OK) return rc;
  struct vtab *vtab = sqlite3_malloc(sizeof *vtab);
  if (!vtab) return SQLITE_NOMEM;
  *vtab = (struct vtab){.table = table, .registry = binding->registry};
  *result = &vtab->base;
  return SQLITE_OK;
}

static int table_disconnect(sqlite3_vtab *vtab) {
  sqlite3_free(vtab);
  return SQLITE_OK;
}

/* A plan must use every argument that the query gives. One that lacks an
 * argument is accepted at a huge cost and fails only if it is run, because
 * SQLite also asks about each arm of an OR on its own. */
static int table_best_index(sqlite3_vtab *vtab, sqlite3_index_info *info) {
  const struct table *table = ((struct vtab *)vtab)->table;
  unsigned given = 0;
  unsigned usable = 0;
  int constraint_of[MAX_TABLE_ARGUMENTS] = {0};
  for (int i = 0; i < info->nConstraint; i++) {
    int argument = info->aConstraint[i].iColumn - table->column_count;
    if (argument < 0 || argument >= table->signature.most ||
        info->aConstraint[i].op != SQLITE_INDEX_CONSTRAINT_EQ) {
      continue;
    }
    given |= 1U << argument;
    if (!info->aConstraint[i].usable) continue;
    usable |= 1U << argument;
    constraint_of[argument] = i;
  }
  if (usable != given) return SQLITE_CONSTRAINT;

  int count = 0;
  while (usable >> count & 1) {
    info->aConstraintUsage[constraint_of[count]].omit = 1;
    info->aConstraintUsage[constraint_of[count]].argvIndex = count + 1;
    count++;
  }
  bool complete = count >= table->signature.required && usable >> count == 0;
  info->idxNum = complete;
  info->estimatedRows = complete ? table->typical_rows : INT32_MAX;
  info->estimatedCost = complete ? table->typical_rows : 1e50;

  /* If the query names a further argument, an OR may be there to give it. */
  if (count < table->signature.most &&
      info->colUsed >> (table->column_count + count) & 1) {
    info->estimatedCost *= 1e6;
  }
  return SQLITE_OK;
}

static int table_open(sqlite3_vtab *vtab, sqlite3_vtab_cursor **result) {
  const struct table *table = ((struct vtab *)vtab)->table;
  struct cursor *cursor = sqlite3_malloc64(sizeof *cursor + table->state_size);
  if (!cursor) return SQLITE_NOMEM;
  memset(cursor, 0, sizeof *cursor + table->state_size);
  cursor->table = table;
  *result = &cursor->base;
  return SQLITE_OK;
}

static void free_arguments(struct cursor *cursor) {
  for (size_t i = 0; i < MAX_TABLE_ARGUMENTS; i++) {
    sqlite3_value_free(cursor->arguments[i]);
    cursor->arguments[i] = NULL;
  }
  cursor->argument_count = 0;
}

static int table_close(sqlite3_vtab_cursor *base) {
  struct cursor *cursor = (struct cursor *)base;
  if (cursor->table->release) cursor->table->release(cursor->state);
  free_arguments(cursor);
  sqlite3_free(cursor);
  return SQLITE_OK;
}

static int table_fail(sqlite3_vtab *vtab, const struct problem *problem) {
  if (problem->no_memory) return SQLITE_NOMEM;
  sqlite3_free(vtab->zErrMsg);
  vtab->zErrMsg = sqlite3_mprintf("%s", problem->message);
  if (!vtab->zErrMsg) return SQLITE_NOMEM;
  return problem->host_code ? problem->host_code : SQLITE_ERROR;
}

static int table_filter(sqlite3_vtab_cursor *base, int complete,
                        const char *unused, int argc, sqlite3_value **argv) {
  (void)unused;
  struct cursor *cursor = (struct cursor *)base;
  cursor->row = cursor->rows = 0;
  free_arguments(cursor);
  for (int i = 0; i < argc; i++) {
    cursor->arguments[i] = sqlite3_value_dup(argv[i]);
    if (!cursor->arguments[i]) return SQLITE_NOMEM;
  }
  cursor->argument_count = argc;
  struct call call = {.signature = &cursor->table->signature,
                      .registry = ((struct vtab *)base->pVtab)->registry,
                      .argc = argc,
                      .argv = cursor->arguments};
  bool ok =
      complete || problem_set(&call.problem, "%s() is missing an argument",
                              call.signature->name);
  int needed = cursor->table->nullable;
  if (needed == 0 || needed > argc) needed = argc;
  if (ok && cursor->table->start && !any_null(needed, argv)) {
    ok = call_begin(&call) &&
         cursor->table->start(&call, cursor->state, &cursor->rows);
  }
  return ok || call.gives_null ? SQLITE_OK
                               : table_fail(base->pVtab, &call.problem);
}

static int table_next(sqlite3_vtab_cursor *base) {
  struct cursor *cursor = (struct cursor *)base;
  if (++cursor->row < cursor->rows || !cursor->table->more) return SQLITE_OK;
  struct call call = {.signature = &cursor->table->signature,
                      .registry = ((struct vtab *)base->pVtab)->registry};
  return cursor->table->more(&call, cursor->state, &cursor->rows)
             ? SQLITE_OK
             : table_fail(base->pVtab, &call.problem);
}

static int table_eof(sqlite3_vtab_cursor *base) {
  const struct cursor *cursor = (struct cursor *)base;
  return cursor->row >= cursor->rows;
}

void table_describe_arguments(struct buffer *out, int argc,
                              sqlite3_value *const *argv) {
  for (int i = 0; i < argc; i++) {
    const int header[] = {sqlite3_value_type(argv[i]),
                          sqlite3_value_bytes(argv[i])};
    const void *bytes = header[0] == SQLITE_BLOB ? sqlite3_value_blob(argv[i])
                                                 : sqlite3_value_text(argv[i]);
    buffer_add(out, header, sizeof header);
    if (bytes) {
      buffer_add(out, bytes, (size_t)header[1]);
    } else if (header[0] != SQLITE_NULL && header[0] != SQLITE_BLOB) {
      out->failed = true; /* there was no memory to make it text */
    }
  }
}

/* The row's number and the arguments. */
static void result_identity(sqlite3_context *context,
                            const struct cursor *cursor) {
  struct buffer identity = {0};
  buffer_add(&identity, &cursor->row, sizeof cursor->row);
  table_describe_arguments(&identity, cursor->argument_count,
                           cursor->arguments);
  if (identity.failed) {
    sqlite3_result_error_nomem(context);
  } else {
    sqlite3_result_blob64(context, identity.data, identity.size,
                          SQLITE_TRANSIENT);
  }
  buffer_free(&identity);
}

static int table_column(sqlite3_vtab_cursor *base, sqlite3_context *context,
                        int column) {
  const struct cursor *cursor = (struct cursor *)base;
  const struct table *table = cursor->table;
  int argument = column - table->column_count;
  int later = argument - table->signature.most;
  if (argument < 0) {
    table->column(context, cursor->state, cursor->row, column);
  } else if (later < 0) {
    if (argument < cursor->argument_count) {
      sqlite3_result_value(context, cursor->arguments[argument]);
    }
  } else if (later < table->later_columns) {
    table->column(context, cursor->state, cursor->row,
                  table->column_count + later);
  } else if (later == table->later_columns) {
    sqlite3_result_int64(context, (sqlite3_int64)cursor->row + 1);
  } else {
    result_identity(context, cursor);
  }
  return SQLITE_OK;
}

static int table_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid) {
  *rowid = (sqlite3_int64)((struct cursor *)base)->row + 1;
  return SQLITE_OK;
}

int table_register(struct registry *registry, const struct table *table) {
  static const sqlite3_module module = {
      .xConnect = table_connect,
      .xBestIndex = table_best_index,
      .xDisconnect = table_disconnect,
      .xOpen = table_open,
      .xClose = table_close,
      .xFilter = table_filter,
      .xNext = table_next,
      .xEof = table_eof,
      .xColumn = table_column,
      .xRowid = table_rowid,
  };
  struct binding *binding = binding_new(registry, table);
  if (!binding) return SQLITE_NOMEM;
  return sqlite3_create_module_v2(registry->db, table->signature.name, &module,
                                  binding, binding_release);
}

int tables_register(struct registry *registry, const struct table *const *list,
                    size_t count) {
  int rc = SQLITE_OK;
  for (size_t i = 0; rc == SQLITE_OK && i < count; i++) {
    rc = table_register(registry, list[i]);
  }
  return rc;
}
