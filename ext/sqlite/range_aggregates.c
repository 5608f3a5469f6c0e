/* The aggregate functions that make a range or a set. */
#include "function.h"

#include "../range/fold.h"
#include "../range/lossy.h"
#include "../range/runs.h"

struct folded {
  struct range_group group;
  struct fold fold;
};

/* Parse the row's range, get it ready, and fold it in with the operation. */
static bool fold_row(struct call *call,
                     bool (*get_ready)(struct call *, struct range *),
                     range_operation *operation) {
  span text;
  struct folded *state = range_group_state(call, 0, sizeof *state, &text);
  if (!state) return false;
  state->fold.operation = operation;
  struct range row = {0};
  bool ok = call_parse_range(call, text, &row) && get_ready(call, &row) &&
            had_memory(&call->problem, fold_add(&state->fold, &row));
  range_free(&row);
  state->group.has_bad_range |= !ok;
  return ok;
}

static bool take_lossily(struct call *call, struct range *range) {
  return had_memory(&call->problem, lossy_take(range));
}

/* version_range_common(range [, scheme [, options]]) */
bool sql_range_common(struct call *call) {
  return fold_row(call, take_lossily, lossy_intersect);
}

/* version_set_all(range [, scheme [, options]]) */
bool sql_set_all(struct call *call) {
  return call_check_set_options(call) &&
         fold_row(call, call_make_set, range_intersect);
}

/* version_set_any(range [, scheme [, options]]) */
bool sql_set_any(struct call *call) {
  return call_check_set_options(call) &&
         fold_row(call, call_make_set, range_unite);
}

static void answer_fold(sqlite3_context *context, struct folded *state,
                        void (*answer)(sqlite3_context *, struct range *)) {
  if (state->group.has_bad_range || fold_empty(&state->fold)) return;
  struct range *result = fold_result(&state->fold);
  if (result) {
    answer(context, result);
  } else {
    sqlite3_result_error_nomem(context);
  }
}

static void common_value(sqlite3_context *context, void *state) {
  answer_fold(context, state, result_range);
}

static void set_value(sqlite3_context *context, void *state) {
  answer_fold(context, state, result_set);
}

static void folded_release(void *state) {
  fold_free(&((struct folded *)state)->fold);
}

PRIVATE_DATA const struct aggregate common_aggregate = {common_value,
                                                        folded_release};
PRIVATE_DATA const struct aggregate set_aggregate = {set_value, folded_release};

struct marked_versions {
  const struct scheme *scheme;
  struct runs runs;
};

/* SQLite would take any word, such as 'true', for 0. */
static bool arg_truth(struct call *call, int i, bool *truth) {
  int type = sqlite3_value_numeric_type(call->argv[i]);
  *truth = sqlite3_value_double(call->argv[i]) != 0;
  span text;
  return type == SQLITE_INTEGER || type == SQLITE_FLOAT ||
         (arg_text(call, i, &text) &&
          problem_set(
              &call->problem,
              "%s does not say whether a version is a member: use 1 or 0",
              quoted(text).text));
}

/* version_set_of(v, member [, scheme]) */
bool sql_set_of(struct call *call) {
  span version;
  bool is_member;
  if (!arg_version(call, 0, &version) || !arg_truth(call, 1, &is_member)) {
    return false;
  }
  struct marked_versions *state = group_state(call, sizeof *state);
  if (!state) return false;
  return version_validity(call->scheme, version) != ORDERED ||
         had_memory(&call->problem,
                    runs_add(&state->runs, call->scheme, version, is_member));
}

static void runs_value(sqlite3_context *context, void *state) {
  struct marked_versions *marked = state;
  if (marked->runs.versions.size == 0) return;
  struct range set = {.scheme = marked->scheme};
  if (runs_make_set(&marked->runs, &set)) {
    result_set(context, &set);
  } else {
    sqlite3_result_error_nomem(context);
  }
  range_free(&set);
}

static void runs_release(void *state) {
  runs_free(&((struct marked_versions *)state)->runs);
}

PRIVATE_DATA const struct aggregate runs_aggregate = {runs_value, runs_release};
