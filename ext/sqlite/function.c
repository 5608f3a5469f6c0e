#include "function.h"

static void run_function(sqlite3_context *context, int argc,
                         sqlite3_value **argv) {
  const struct binding *binding = sqlite3_user_data(context);
  const struct function *function = binding->target;
  struct call call; /* no initialiser: that would clear the whole message */
  call.signature = &function->signature;
  call.registry = binding->registry;
  call.context = context;
  call.argc = argc;
  call.argv = argv;
  call.gives_null = false;
  bool ok;
  if (!function->fast_path || !function->fast_path(&call, &ok)) {
    ok = any_null(argc - function->nullable, argv + function->nullable) ||
         (call_begin(&call) && function->body(&call));
  }
  if (!ok && !call.gives_null) result_problem(context, &call.problem);
}

void *group_state(struct call *call, size_t size) {
  const struct scheme **scheme =
      sqlite3_aggregate_context(call->context, (int)size);
  if (!scheme) {
    problem_no_memory(&call->problem);
    return NULL;
  }
  if (*scheme && *scheme != call->scheme) {
    problem_set(&call->problem,
                "%s() cannot mix the schemes %s and %s in one group",
                call->signature->name, (*scheme)->name, call->scheme->name);
    return NULL;
  }
  *scheme = call->scheme;
  return scheme;
}

void *range_group_state(struct call *call, int i, size_t size, span *text) {
  struct range_group *group =
      sqlite3_aggregate_context(call->context, (int)size);
  if (!group) return group_state(call, size);
  if (group->scheme && !call->scheme_settled) {
    call->scheme = group->scheme;
    call->scheme_settled = true;
    call->options.scheme_named = group->scheme_named;
  }
  if (!arg_range_text(call, i, text)) {
    group->has_bad_range = true;
    return NULL;
  }
  group->scheme_named = call->options.scheme_named;
  return group_state(call, size);
}

static const struct aggregate *aggregate_of(sqlite3_context *context) {
  const struct binding *binding = sqlite3_user_data(context);
  const struct function *function = binding->target;
  return function->aggregate;
}

static void aggregate_value(sqlite3_context *context) {
  void *state = sqlite3_aggregate_context(context, 0);
  if (state) aggregate_of(context)->value(context, state);
}

static void aggregate_final(sqlite3_context *context) {
  void *state = sqlite3_aggregate_context(context, 0);
  aggregate_value(context);
  if (state) aggregate_of(context)->release(state);
}

/* Our aggregates keep only their result, so they can't take a row back. */
static void aggregate_inverse(sqlite3_context *context, int argc,
                              sqlite3_value **argv) {
  (void)argc;
  (void)argv;
  sqlite3_result_error(context,
                       "the window frame of a version aggregate must start at "
                       "UNBOUNDED PRECEDING",
                       -1);
}

static int register_arity(struct registry *registry,
                          const struct function *function, int argc) {
  struct binding *binding = binding_new(registry, function);
  if (!binding) return SQLITE_NOMEM;
  sqlite3 *db = registry->db;
  const char *name = function->signature.name;
  static const int flags_of[] = {
      [DETERMINISTIC] = SQLITE_UTF8 | SQLITE_INNOCUOUS | SQLITE_DETERMINISTIC,
      [NOT_DETERMINISTIC] = SQLITE_UTF8 | SQLITE_INNOCUOUS,
      [DIRECT_ONLY] = SQLITE_UTF8 | SQLITE_DIRECTONLY,
  };
  int flags = flags_of[function->purity];
  if (function->aggregate) {
    return sqlite3_create_window_function(
        db, name, argc, flags, binding, run_function, aggregate_final,
        aggregate_value, aggregate_inverse, binding_release);
  }
  return sqlite3_create_function_v2(db, name, argc, flags, binding,
                                    run_function, NULL, NULL, binding_release);
}

static int function_register(struct registry *registry,
                             const struct function *function) {
  int rc = SQLITE_OK;
  for (int argc = function->signature.required;
       rc == SQLITE_OK && argc <= function->signature.most; argc++) {
    rc = register_arity(registry, function, argc);
  }
  return rc;
}

int functions_register(struct registry *registry, const struct function *list,
                       size_t count) {
  int rc = SQLITE_OK;
  for (size_t i = 0; rc == SQLITE_OK && i < count; i++) {
    rc = function_register(registry, &list[i]);
  }
  return rc;
}
