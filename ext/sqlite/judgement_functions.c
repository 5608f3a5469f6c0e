/* The scalar functions that judge, and so are not deterministic. */
#include "function.h"

#include "../judgement/extract.h"
#include "../judgement/judgement.h"

typedef void traits_result(const struct call *call,
                           const struct release_traits *traits);

/* Answer with something about the first argument, if that can be ordered. */
static bool with_traits(struct call *call, traits_result *answer) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  if (version_validity(call->scheme, text) != ORDERED) return true;
  struct release_traits traits;
  bool ok = release_traits_read(&traits, call->scheme, text);
  if (ok) answer(call, &traits);
  release_traits_free(&traits);
  return had_memory(&call->problem, ok);
}

static void result_stable(const struct call *call,
                          const struct release_traits *traits) {
  sqlite3_result_int(call->context, traits->stable);
}

/* version_stable(v [, scheme]) */
bool sql_stable(struct call *call) {
  return with_traits(call, result_stable);
}

static void result_flavour(const struct call *call,
                           const struct release_traits *traits) {
  result_text(call->context, traits->flavour);
}

/* version_flavour(v [, scheme]) */
bool sql_flavour(struct call *call) {
  return with_traits(call, result_flavour);
}

static void result_dated(const struct call *call,
                         const struct release_traits *traits) {
  sqlite3_result_int(call->context, traits->dated);
}

/* version_dated(v [, scheme]) */
bool sql_dated(struct call *call) {
  return with_traits(call, result_dated);
}

static void result_numbers_key(const struct call *call,
                               const struct release_traits *traits) {
  char storage[64];
  struct buffer key = BUFFER_ON(storage);
  judge_numbers_key(&key, traits);
  result_buffer(call->context, &key);
}

/* version_numbers_key(v [, scheme]) */
bool sql_numbers_key(struct call *call) {
  return with_traits(call, result_numbers_key);
}

static void result_series(const struct call *call,
                          const struct release_traits *traits) {
  char storage[64];
  struct buffer series = BUFFER_ON(storage);
  judge_series(&series, traits, (size_t)sqlite3_value_int(call->argv[1]));
  result_buffer(call->context, &series);
}

/* version_series(v, count [, scheme]) */
bool sql_series(struct call *call) {
  size_t count;
  return arg_count(call, 1, 0, LEADING_PART_COUNT, &count) &&
         with_traits(call, result_series);
}

static bool answer_step(struct call *call, bool only_stable) {
  span a;
  span b;
  if (!arg_version(call, 0, &a) || !arg_version(call, 1, &b)) return false;
  if (!both_ordered(call->scheme, a, b)) return true;
  const char *step;
  bool ok = judge_upgrade(call->scheme, a, b, only_stable, &step);
  if (ok) result_constant(call->context, step);
  return had_memory(&call->problem, ok);
}

/* version_upgrade(from, to [, scheme]) */
bool sql_upgrade(struct call *call) {
  return answer_step(call, true);
}

/* version_step(from, to [, scheme]) */
bool sql_step(struct call *call) {
  return answer_step(call, false);
}

/* version_named(range [, scheme]) */
bool sql_named(struct call *call) {
  struct range range = {0};
  bool ok = arg_range(call, 0, &range);
  if (ok) result_unless_empty(call->context, judge_named(&range));
  range_free(&range);
  return ok;
}

/* version_extract(text [, name]) */
bool sql_extract(struct call *call) {
  span text;
  span name = span_none();
  if (!arg_limited(call, 0, "text", MAX_VERSION_SIZE, &text) ||
      (call->argc > 1 &&
       !arg_limited(call, 1, "name", MAX_VERSION_SIZE, &name))) {
    return false;
  }
  char storage[64];
  struct buffer dotted = BUFFER_ON(storage);
  if (extract_comma_numbers(&dotted, text)) {
    result_buffer(call->context, &dotted);
    return true;
  }
  buffer_free(&dotted);
  span version;
  bool ok = extract_version(text, name, &version);
  if (ok) result_unless_empty(call->context, version);
  return had_memory(&call->problem, ok);
}
