/* The scalar functions of ranges. */
#include "function.h"

#include "../range/enclosure.h"
#include "../range/kind.h"
#include "../range/lossy.h"
#include "../range/lowest.h"
#include "../range/rangify.h"
#include "../range/series.h"

enum rangify_kind {
  RANGIFY_STANDARD,
  RANGIFY_NARROW,
  RANGIFY_MAJOR, /* and then minor and patch */
};

static bool answer_around(struct call *call, span version, bool narrow) {
  char storage[64];
  struct buffer out = BUFFER_ON(storage);
  rangify_version(&out, call->scheme, version, narrow);
  bool ok = had_memory(&call->problem, !out.failed);
  if (ok) result_unless_empty(call->context, buffer_span(&out));
  buffer_free(&out);
  return ok;
}

static bool answer_series(struct call *call, span version, size_t count) {
  struct range set = {0};
  bool ok = had_memory(&call->problem,
                       series_of_version(&set, call->scheme, version, count));
  if (ok && !range_empty(&set)) result_set(call->context, &set);
  range_free(&set);
  return ok;
}

/* version_rangify(v [, kind [, scheme]]) */
bool sql_rangify(struct call *call) {
  static const char *const kinds[] = {"standard", "narrow", "major",
                                      "minor",    "patch",  NULL};
  span text;
  span name = span_from(kinds[RANGIFY_STANDARD]);
  if (!arg_range_text(call, 0, &text)) return false;
  if (call->argc > 1 && !arg_text(call, 1, &name)) return false;
  int kind = choose(name, kinds, "kind", &call->problem);
  if (kind < 0) return false;

  struct range range = {0};
  span version;
  bool ok = rangify_subject(
      call->scheme, text, call_parse_range(call, text, &range) ? &range : NULL,
      &call->problem, &version);
  if (ok && !version.at) {
    result_text(call->context, text);
  } else if (ok && kind < RANGIFY_MAJOR) {
    ok = answer_around(call, version, kind == RANGIFY_NARROW);
  } else if (ok) {
    ok = answer_series(call, version, (size_t)kind - RANGIFY_MAJOR + 1);
  }
  range_free(&range);
  return ok;
}

/* version_range_kind(range [, scheme [, options]]) */
bool sql_range_kind(struct call *call) {
  struct range range = {0};
  bool ok = arg_range(call, 0, &range);
  if (ok) result_string(call->context, range_kind(&range));
  range_free(&range);
  return ok;
}

/* version_range_error(range [, scheme [, options]]) */
bool sql_range_error(struct call *call) {
  struct range range = {0};
  bool valid = arg_range(call, 0, &range);
  if (!valid) result_string(call->context, call->problem.message);
  range_free(&range);
  return valid || !call->problem.no_memory;
}

/* The collations put '' first. */
static void result_start(sqlite3_context *context, struct interval extent) {
  char storage[64];
  struct buffer start = BUFFER_ON(storage);
  enclose_from_below(&start, &extent.lower);
  result_buffer(context, &start);
}

/* No text comes last, but SQLite puts a BLOB after all text. */
static void result_end(sqlite3_context *context, struct interval extent) {
  char storage[64];
  struct buffer end = BUFFER_ON(storage);
  enclose_from_above(&end, &extent.upper);
  if (end.size == 0 && !end.failed) {
    sqlite3_result_blob(context, "", 0, SQLITE_STATIC);
    buffer_free(&end);
  } else {
    result_buffer(context, &end);
  }
}

/* Answer with something about the first argument's extent, if it has one. */
static bool with_extent(struct call *call,
                        void (*answer)(sqlite3_context *, struct interval)) {
  struct range range = {0};
  bool ok = arg_range(call, 0, &range);
  if (ok && !range_empty(&range)) answer(call->context, range_extent(&range));
  range_free(&range);
  return ok;
}

/* version_range_start(range [, scheme [, options]]) */
bool sql_range_start(struct call *call) {
  return with_extent(call, result_start);
}

/* version_range_end(range [, scheme [, options]]) */
bool sql_range_end(struct call *call) {
  return with_extent(call, result_end);
}

/* version_range_lowest(range [, scheme [, options]]) */
bool sql_range_lowest(struct call *call) {
  struct range range = {0};
  char storage[64];
  struct buffer lowest = BUFFER_ON(storage);
  bool ok = arg_range(call, 0, &range);
  if (ok) range_lowest(&lowest, &range);
  ok = ok && had_memory(&call->problem, !lowest.failed);
  if (ok) result_unless_empty(call->context, buffer_span(&lowest));
  buffer_free(&lowest);
  range_free(&range);
  return ok;
}

static bool answer_operation(struct call *call, range_operation *operation) {
  struct range a = {0};
  struct range b = {0};
  struct range out = {0};
  bool ok = arg_two_ranges(call, &a, &b) &&
            had_memory(&call->problem, lossy_take(&a) && lossy_take(&b) &&
                                           operation(&out, &a, &b));
  if (ok) result_range(call->context, &out);
  range_free(&a);
  range_free(&b);
  range_free(&out);
  return ok;
}

/* version_range_intersect(a, b [, scheme [, options]]) */
bool sql_range_intersect(struct call *call) {
  return answer_operation(call, lossy_intersect);
}

/* version_range_union(a, b [, scheme [, options]]) */
bool sql_range_union(struct call *call) {
  return answer_operation(call, lossy_unite);
}

static bool answer_relation(struct call *call, range_relation *relation) {
  struct range a = {0};
  struct range b = {0};
  bool ok = arg_two_ranges(call, &a, &b) &&
            had_memory(&call->problem, lossy_prepare_relation(&a, &b));
  if (ok) sqlite3_result_int(call->context, relation(&a, &b));
  range_free(&a);
  range_free(&b);
  return ok;
}

/* version_range_overlaps(a, b [, scheme [, options]]) */
bool sql_range_overlaps(struct call *call) {
  return answer_relation(call, range_overlaps);
}

/* version_range_covers(a, b [, scheme [, options]]) */
bool sql_range_covers(struct call *call) {
  return answer_relation(call, range_covers);
}
