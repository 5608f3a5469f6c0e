/* The aggregate functions. SQLite gives each group a state of all zeros. */
#include "function.h"

#include "../judgement/judgement.h"
#include "../catalogue/matching.h"
#include "../core/compare.h"
#include "../range/algebra.h"

/* The state of a group, which starts with its scheme. Returns NULL if there is
 * a problem, such as a row with another scheme than those before it. */
static void *group_state(struct call *call, size_t size) {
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

struct extreme {
  const struct scheme *scheme;
  struct buffer best; /* as it was stored, so that it joins back to its row */
};

/* Read the row's version, trimmed and as spelled, and the state of its group.
 * Returns NULL if there is a problem. */
static struct extreme *begin_extreme(struct call *call, span *version,
                                     span *spelling) {
  if (!arg_version(call, 0, version) || !arg_text(call, 0, spelling)) {
    return NULL;
  }
  return group_state(call, sizeof(struct extreme));
}

static bool keep_best(struct call *call, struct extreme *state, span spelling) {
  buffer_clear(&state->best);
  buffer_add_span(&state->best, spelling);
  return had_memory(&call->problem, !state->best.failed);
}

/* Keep the version if it lies further in the direction, 1 or -1. */
static bool step_extreme(struct call *call, int direction) {
  span version;
  span spelling;
  struct extreme *state = begin_extreme(call, &version, &spelling);
  if (!state) return false;
  if (version_validity(call->scheme, version) != ORDERED) return true;

  span best = buffer_span(&state->best);
  int order = compare_versions(call->scheme, version, best);
  if (order == 0) order = text_compare_bytes(spelling, best);
  return (!span_empty(best) && order * direction <= 0) ||
         keep_best(call, state, spelling);
}

/* version_max(v [, scheme]) */
bool sql_max(struct call *call) {
  return step_extreme(call, 1);
}

/* version_min(v [, scheme]) */
bool sql_min(struct call *call) {
  return step_extreme(call, -1);
}

/* version_newest(v [, scheme]) */
bool sql_newest(struct call *call) {
  span version;
  span spelling;
  struct extreme *state = begin_extreme(call, &version, &spelling);
  if (!state) return false;
  if (version_validity(call->scheme, version) != ORDERED) return true;
  bool wins;
  if (!judge_newest(call->scheme, version, text_trim(buffer_span(&state->best)),
                    &wins)) {
    return problem_no_memory(&call->problem);
  }
  return !wins || keep_best(call, state, spelling);
}

static void extreme_value(sqlite3_context *context, const void *state) {
  const struct extreme *extreme = state;
  if (extreme->best.size > 0) result_text(context, buffer_span(&extreme->best));
}

static void extreme_release(void *state) {
  buffer_free(&((struct extreme *)state)->best);
}

PRIVATE_DATA const struct aggregate extreme_aggregate = {extreme_value,
                                                         extreme_release};

struct common {
  const struct scheme *scheme;
  struct range shared; /* by all rows so far; has no scheme before the first */
};

/* version_range_common(range [, scheme [, options]]) */
bool sql_range_common(struct call *call) {
  span text; /* which may set the scheme */
  if (!arg_range_text(call, 0, &text)) return false;
  struct common *state = group_state(call, sizeof *state);
  if (!state) return false;
  struct range row = {0};
  struct range shared = {0};
  bool ok = call_parse_range(call, text, &row);
  if (ok) {
    struct range *before = state->shared.scheme ? &state->shared : &row;
    ok =
        had_memory(&call->problem, range_prepare(before, &row) &&
                                       range_intersect(&shared, before, &row) &&
                                       range_detach(&shared));
  }
  range_free(&row);
  range_free(ok ? &state->shared : &shared);
  if (ok) state->shared = shared;
  return ok;
}

static void common_value(sqlite3_context *context, const void *state) {
  result_range(context, &((const struct common *)state)->shared);
}

static void common_release(void *state) {
  range_free(&((struct common *)state)->shared);
}

PRIVATE_DATA const struct aggregate common_aggregate = {common_value,
                                                        common_release};

struct way_to_safety {
  const struct scheme *scheme;
  struct bound start;        /* just before the version in use */
  struct intervals with_fix; /* of the rows so far, those that end after it */
  struct arena texts;
  struct range row;
};

static bool keep_fixed_intervals(struct way_to_safety *state) {
  for (size_t i = 0; i < range_count(&state->row); i++) {
    struct interval interval = *range_interval(&state->row, i);
    if (interval.upper.edge != EDGE_BEFORE ||
        bound_compare(&interval.upper, &state->start) <= 0) {
      continue;
    }
    if (!arena_copy(&state->texts, &interval.upper.text) ||
        (!bound_open(&interval.lower) &&
         !arena_copy(&state->texts, &interval.lower.text))) {
      return false;
    }
    intervals_add(&state->with_fix, &interval);
  }
  return !intervals_failed(&state->with_fix);
}

/* version_safe(v, range, fixed [, scheme]) */
bool sql_safe(struct call *call) {
  span version;
  span fixed;
  span text; /* which may set the scheme */
  if (!arg_version(call, 0, &version) || !arg_range_text(call, 1, &text) ||
      !arg_text(call, 2, &fixed)) {
    return false;
  }
  struct way_to_safety *state = group_state(call, sizeof *state);
  if (!state) return false;
  if (version_validity(call->scheme, version) != ORDERED ||
      !match_build(call->scheme, fixed, version)) {
    return true;
  }
  if (!state->start.scheme) {
    if (!arena_copy(&state->texts, &version)) {
      return problem_no_memory(&call->problem);
    }
    state->start = bound_at(state->scheme, version, EDGE_BEFORE);
  }
  return call_parse_range(call, text, &state->row) &&
         had_memory(&call->problem, keep_fixed_intervals(state));
}

/* Going from fix to fix leads to the end of the merged interval that holds the
 * start. */
static void safe_value(sqlite3_context *context, const void *state) {
  const struct way_to_safety *way = state;
  struct intervals merged = {0};
  intervals_add_all(&merged, &way->with_fix);
  intervals_merge(&merged);
  const struct interval *found = intervals_find(&merged, &way->start);
  if (intervals_failed(&merged)) {
    sqlite3_result_error_nomem(context);
  } else if (found) {
    result_text(context, found->upper.text);
  }
  intervals_free(&merged);
}

static void safe_release(void *state) {
  struct way_to_safety *way = state;
  intervals_free(&way->with_fix);
  arena_free(&way->texts);
  range_free(&way->row);
}

PRIVATE_DATA const struct aggregate safe_aggregate = {safe_value, safe_release};
