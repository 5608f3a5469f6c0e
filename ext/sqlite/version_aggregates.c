/* The aggregate functions that choose one version. */
#include "function.h"

#include "../core/compare.h"
#include "../judgement/judgement.h"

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

static void extreme_value(sqlite3_context *context, void *state) {
  const struct extreme *extreme = state;
  if (extreme->best.size > 0) result_text(context, buffer_span(&extreme->best));
}

static void extreme_release(void *state) {
  buffer_free(&((struct extreme *)state)->best);
}

PRIVATE_DATA const struct aggregate extreme_aggregate = {extreme_value,
                                                         extreme_release};
