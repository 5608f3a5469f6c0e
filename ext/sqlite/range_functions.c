/* The scalar functions of ranges. */
#include "function.h"

#include "../range/algebra.h"
#include "../range/enclosure.h"
#include "../range/kind.h"
#include "../range/rangify.h"

/* version_rangify(v [, kind [, scheme]]) */
bool sql_rangify(struct call *call) {
  static const char *const kinds[] = {"standard", "narrow", NULL};
  span text;
  span name = span_from(kinds[0]);
  if (!arg_range_text(call, 0, &text)) return false;
  if (call->argc > 1 && !arg_text(call, 1, &name)) return false;
  int kind = choose(name, kinds, "kind", &call->problem);
  if (kind < 0) return false;

  char storage[64];
  struct buffer out = BUFFER_ON(storage);
  struct range range = {0};
  bool ok = rangify(&out, call->scheme, text,
                    call_parse_range(call, text, &range) ? &range : NULL,
                    kind == 1, &call->problem);
  if (ok && out.size > 0) result_text(call->context, buffer_span(&out));
  buffer_free(&out);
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
static void result_start(sqlite3_context *context, const struct range *range) {
  char storage[64];
  struct buffer start = BUFFER_ON(storage);
  enclose_from_below(&start, &range_interval(range, 0)->lower);
  result_buffer(context, &start);
}

/* No text comes last, but SQLite puts a BLOB after all text. */
static void result_end(sqlite3_context *context, const struct range *range) {
  char storage[64];
  struct buffer end = BUFFER_ON(storage);
  enclose_from_above(&end,
                     &range_interval(range, range_count(range) - 1)->upper);
  if (end.size == 0 && !end.failed) {
    sqlite3_result_blob(context, "", 0, SQLITE_STATIC);
    buffer_free(&end);
  } else {
    result_buffer(context, &end);
  }
}

/* Answer with something about the first argument, if that has an interval. */
static bool with_intervals(struct call *call,
                           void (*answer)(sqlite3_context *,
                                          const struct range *)) {
  struct range range = {0};
  bool ok = arg_range(call, 0, &range);
  if (ok && range_count(&range) > 0) answer(call->context, &range);
  range_free(&range);
  return ok;
}

/* version_range_start(range [, scheme [, options]]) */
bool sql_range_start(struct call *call) {
  return with_intervals(call, result_start);
}

/* version_range_end(range [, scheme [, options]]) */
bool sql_range_end(struct call *call) {
  return with_intervals(call, result_end);
}

/* Parse and prepare the first two arguments, and answer with a relation between
 * them or else with the range that an operation makes of them. */
static bool with_two_ranges(struct call *call,
                            bool (*relation)(const struct range *,
                                             const struct range *),
                            range_operation *operation) {
  struct range a = {0};
  struct range b = {0};
  struct range out = {0};
  bool ok = arg_range(call, 0, &a) && arg_range(call, 1, &b);
  ok = ok && had_memory(&call->problem, range_prepare(&a, &b));
  if (ok) {
    if (relation) {
      sqlite3_result_int(call->context, relation(&a, &b));
    } else if (operation(&out, &a, &b)) {
      result_range(call->context, &out);
    } else {
      ok = problem_no_memory(&call->problem);
    }
  }
  range_free(&a);
  range_free(&b);
  range_free(&out);
  return ok;
}

/* version_range_intersect(a, b [, scheme [, options]]) */
bool sql_range_intersect(struct call *call) {
  return with_two_ranges(call, NULL, range_intersect);
}

/* version_range_union(a, b [, scheme [, options]]) */
bool sql_range_union(struct call *call) {
  return with_two_ranges(call, NULL, range_unite);
}

/* version_range_overlaps(a, b [, scheme [, options]]) */
bool sql_range_overlaps(struct call *call) {
  return with_two_ranges(call, range_overlaps, NULL);
}

/* version_range_covers(a, b [, scheme [, options]]) */
bool sql_range_covers(struct call *call) {
  return with_two_ranges(call, range_covers, NULL);
}
