/* version_safe(), which follows the fixes of advisories to a version that none
 * of them affects. */
#include "catalogue_sql.h"

#include "../catalogue/matching.h"
#include "../range/algebra.h"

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
         had_memory(&call->problem,
                    (!state->row.is_set || range_widen(&state->row)) &&
                        keep_fixed_intervals(state));
}

/* Going from fix to fix leads to the end of the merged interval that holds the
 * start. */
static void safe_value(sqlite3_context *context, void *state) {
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
