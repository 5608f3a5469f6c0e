/* The scalar functions of sets. Each also takes [, scheme [, options]]. */
#include "function.h"

#include "../range/algebra.h"
#include "../range/align.h"
#include "../range/between.h"
#include "../range/writer/native.h"
#include "../range/writer/vers_writer.h"

/* version_set(range) */
bool sql_set(struct call *call) {
  struct range set = {0};
  bool ok = arg_set(call, 0, &set);
  if (ok) result_set(call->context, &set);
  range_free(&set);
  return ok;
}

/* version_set_empty(range) */
bool sql_set_empty(struct call *call) {
  struct range set = {0};
  bool ok =
      arg_set(call, 0, &set) && had_memory(&call->problem, range_align(&set));
  if (ok) sqlite3_result_int(call->context, range_empty(&set));
  range_free(&set);
  return ok;
}

/* version_set_invert(range) */
bool sql_set_invert(struct call *call) {
  struct range set = {0};
  struct range rest = {0};
  bool ok = arg_set(call, 0, &set) &&
            had_memory(&call->problem, range_invert(&rest, &set));
  if (ok) result_set(call->context, &rest);
  range_free(&set);
  range_free(&rest);
  return ok;
}

static bool with_two_sets(struct call *call, range_operation *operation) {
  struct range a = {0};
  struct range b = {0};
  struct range out = {0};
  bool ok = call_check_set_options(call) && arg_two_ranges(call, &a, &b) &&
            call_make_set(call, &a) && call_make_set(call, &b) &&
            had_memory(&call->problem, operation(&out, &a, &b));
  if (ok) result_set(call->context, &out);
  range_free(&a);
  range_free(&b);
  range_free(&out);
  return ok;
}

/* version_set_intersect(a, b) */
bool sql_set_intersect(struct call *call) {
  return with_two_sets(call, range_intersect);
}

/* version_set_union(a, b) */
bool sql_set_union(struct call *call) {
  return with_two_sets(call, range_unite);
}

/* version_set_subtract(a, b) */
bool sql_set_subtract(struct call *call) {
  return with_two_sets(call, range_subtract);
}

static bool check_has_vers_type(struct call *call) {
  if (call->scheme->types[0]) return true;
  return problem_set(&call->problem, "%s has no type of vers",
                     call->scheme->name);
}

/* version_range_format(range, notation) */
bool sql_range_format(struct call *call) {
  static const char *const notations[] = {"native", "vers", NULL};
  span name;
  span text;
  if (!call_check_set_options(call) || !arg_text(call, 1, &name)) return false;
  int notation = choose(name, notations, "notation", &call->problem);
  bool as_vers = notation == 1;
  if (notation < 0 || !arg_range_text(call, 0, &text) ||
      (as_vers && !check_has_vers_type(call))) {
    return false;
  }
  struct range range = {0};
  char storage[256];
  struct buffer out = BUFFER_ON(storage);
  bool ok = call_parse_range(call, text, &range) &&
            (as_vers ? write_vers : write_native)(&out, &range, &call->problem);
  if (ok) result_text(call->context, buffer_span(&out));
  buffer_free(&out);
  range_free(&range);
  if (ok) return true;
  return call_note_bad_range(call);
}

/* NULL is no bound. */
static bool arg_given_bound(struct call *call, int i, span *text) {
  *text = span_from("*");
  return any_null(1, call->argv + i) ||
         arg_limited(call, i, "bound", MAX_VERSION_SIZE, text);
}

/* version_set_between(lower, upper [, ends]) */
bool sql_set_between(struct call *call) {
  static const char *const brackets[] = {"[)", "[]", "(]", "()", NULL};
  span ends = span_from(brackets[0]);
  if (!call_check_set_options(call) ||
      (call->argc > 2 && !arg_text(call, 2, &ends)) ||
      choose(ends, brackets, "ends", &call->problem) < 0) {
    return false;
  }
  struct given_bound lower = {.inclusive = ends.at[0] == '['};
  struct given_bound upper = {.inclusive = ends.at[1] == ']'};
  struct range set = {0};
  range_reset(&set, call->scheme, call->options);
  bool ok = arg_given_bound(call, 0, &lower.text) &&
            arg_given_bound(call, 1, &upper.text) &&
            set_between(&set, lower, upper, &call->problem) &&
            call_make_set(call, &set);
  if (ok) result_set(call->context, &set);
  range_free(&set);
  if (ok) return true;
  return call_note_bad_range(call);
}
