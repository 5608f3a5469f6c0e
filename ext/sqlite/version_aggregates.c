/* The aggregate functions that choose one version. */
#include "function.h"
#include "kept_range.h"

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

static bool keep_best(struct call *call, struct buffer *best, span spelling) {
  buffer_clear(best);
  buffer_add_span(best, spelling);
  return had_memory(&call->problem, !best->failed);
}

/* Keep an ORDERED version if it lies further in the direction, 1 or -1. */
static bool keep_extreme(struct call *call, struct buffer *best, span spelling,
                         int direction) {
  int order = compare_versions(call->scheme, spelling, buffer_span(best));
  if (order == 0) order = text_compare_bytes(spelling, buffer_span(best));
  return (best->size > 0 && order * direction <= 0) ||
         keep_best(call, best, spelling);
}

static bool step_extreme(struct call *call, int direction) {
  span version;
  span spelling;
  struct extreme *state = begin_extreme(call, &version, &spelling);
  if (!state) return false;
  return version_validity(call->scheme, version) != ORDERED ||
         keep_extreme(call, &state->best, spelling, direction);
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
  return !wins || keep_best(call, &state->best, spelling);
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

struct best_match {
  struct range_group group;

  /* The highest release, or pre-release if the range names one. */
  struct buffer wanted;
  struct buffer last_resort; /* the highest other pre-release */
};

static bool offer_match(struct call *call, struct best_match *state,
                        const struct range *range) {
  span version;
  span spelling;
  if (!arg_version(call, 0, &version) || !arg_text(call, 0, &spelling)) {
    return false;
  }
  if (version_validity(call->scheme, version) != ORDERED ||
      !range_contains(range, version)) {
    return true;
  }
  bool is_wanted =
      range->names_prerelease || version_is_release(call->scheme, version);
  return keep_extreme(call, is_wanted ? &state->wanted : &state->last_resort,
                      spelling, 1);
}

/* version_best(v, range [, scheme [, options]]) */
bool sql_best(struct call *call) {
  span text;
  struct best_match *state = range_group_state(call, 1, sizeof *state, &text);
  if (!state) return false;
  call->options.note_prereleases = true;
  struct kept_range *kept = kept_range_take(call, text);
  if (!kept) {
    state->group.has_bad_range = true;
    return false;
  }
  bool ok = offer_match(call, state, &kept->range);
  kept_range_return(kept);
  return ok;
}

static void best_value(sqlite3_context *context, void *state) {
  const struct best_match *match = state;
  if (match->group.has_bad_range) return;
  result_unless_empty(context, buffer_span(match->wanted.size > 0
                                               ? &match->wanted
                                               : &match->last_resort));
}

static void best_release(void *state) {
  struct best_match *match = state;
  buffer_free(&match->wanted);
  buffer_free(&match->last_resort);
}

PRIVATE_DATA const struct aggregate best_aggregate = {best_value, best_release};
