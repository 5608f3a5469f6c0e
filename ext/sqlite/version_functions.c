/* The scalar functions of versions. */
#include "function.h"

#include "../core/compare.h"
#include "../core/derived.h"
#include "../core/epoch_and_numbers.h"
#include "../core/key.h"
#include "../core/parts.h"
#include "../core/quality.h"

/* version_compare(a, b [, scheme]) */
bool sql_compare(struct call *call) {
  span a;
  span b;
  if (!arg_version(call, 0, &a) || !arg_version(call, 1, &b)) return false;
  if (both_ordered(call->scheme, a, b)) {
    int order = compare_ordered(call->scheme, a, b);
    sqlite3_result_int(call->context, ORDER(order, 0));
  }
  return true;
}

/* version_diff(a, b [, scheme]) */
bool sql_diff(struct call *call) {
  span a;
  span b;
  if (!arg_version(call, 0, &a) || !arg_version(call, 1, &b)) return false;
  if (both_ordered(call->scheme, a, b)) {
    result_string(call->context, version_difference(call->scheme, a, b));
  }
  return true;
}

/* version_key(v [, scheme]) */
bool sql_key(struct call *call) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  char storage[256];
  struct buffer key = BUFFER_ON(storage);
  key_write(&key, call->scheme, text);
  result_buffer(call->context, &key);
  return true;
}

/* Is the first argument a valid version? If not, the problem says why. */
static bool check_version(struct call *call) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  if (version_validity(call->scheme, text) != INVALID) return true;
  problem_set(&call->problem, "invalid %s version %s: ", call->scheme->name,
              quoted(text).text);
  return version_explain(call->scheme, text, &call->problem);
}

/* version_valid(v [, scheme]) */
bool sql_valid(struct call *call) {
  bool valid = check_version(call);
  sqlite3_result_int(call->context, valid);
  return valid || !call->problem.no_memory;
}

/* version_strict(v [, scheme]) */
bool sql_strict(struct call *call) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  sqlite3_result_int(call->context,
                     version_validity(call->scheme, text) != INVALID &&
                         version_is_strict(call->scheme, text));
  return true;
}

/* version_normalize(v [, scheme]) */
bool sql_normalize(struct call *call) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  if (version_validity(call->scheme, text) == INVALID) return true;
  char storage[64];
  struct buffer normal = BUFFER_ON(storage);
  version_print(&normal, call->scheme, text);
  result_buffer(call->context, &normal);
  return true;
}

/* version_error(v [, scheme]) */
bool sql_error(struct call *call) {
  if (check_version(call)) return true;
  result_string(call->context, call->problem.message);
  return !call->problem.no_memory;
}

/* Has a built-in scheme a part of this name? If not, the problem lists our own.
 * What else the connection has defined must not change the answer. */
static bool check_part_name(struct call *call, span name) {
  for (size_t i = 0; i < BUILTIN_COUNT; i++) {
    if (part_named(builtin_scheme(i), name) >= 0) return true;
  }
  const char *names[MAX_PARTS] = {0};
  for (size_t i = 0; call->scheme->parts[i].name; i++) {
    names[i] = call->scheme->parts[i].name;
  }
  return choose(name, names, "part", &call->problem) >= 0;
}

/* version_part(v, position [, scheme]) */
static bool answer_number_at(struct call *call, span text) {
  sqlite3_int64 position = sqlite3_value_int64(call->argv[1]);
  if (position < 1) {
    return problem_set(&call->problem, "the position of a part counts from 1");
  }
  if (position > MAX_VERSION_SIZE ||
      version_validity(call->scheme, text) == INVALID) {
    return true;
  }
  struct dotted_room room;
  span numbers = read_dotted_numbers(call->scheme, text, &room).numbers;
  numbers = numbers_after(numbers, (size_t)position - 1);
  if (!span_empty(numbers)) {
    result_number(call->context, numbers_next(&numbers));
  }
  return true;
}

/* version_part(v, name [, scheme]) */
bool sql_part(struct call *call) {
  span text;
  span name;
  bool by_position = arg_is_whole(call, 1);
  if (!arg_version(call, 0, &text) || !arg_text(call, 1, &name)) return false;
  int index = part_named(call->scheme, name);
  if (index < 0) {
    return by_position ? answer_number_at(call, text)
                       : check_part_name(call, name);
  }
  if (version_validity(call->scheme, text) == INVALID) return true;

  struct dotted_room room;
  span values[MAX_PARTS];
  version_split(call->scheme, version_dotted(call->scheme, text, &room),
                values);
  if (span_empty(values[index])) return true;
  const struct part *part = &call->scheme->parts[index];
  if (part->numeric) {
    text_take(&values[index], CHAR_LETTER | CHAR_OTHER);
    result_number(call->context, values[index]);
  } else if (part->spell) {
    struct buffer spelling = {0};
    part->spell(text, &spelling);
    result_buffer(call->context, &spelling);
  } else {
    result_text(call->context, values[index]);
  }
  return true;
}

/* version_quality(v [, scheme]) */
bool sql_quality(struct call *call) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  if (version_validity(call->scheme, text) == ORDERED) {
    enum quality quality = call->scheme->quality(call->scheme, text);
    result_constant(call->context, quality_name(quality));
  }
  return true;
}

/* Answer with a version made from the first argument, if that is valid. */
static bool answer_derived(struct call *call,
                           void (*derive)(struct buffer *,
                                          const struct scheme *, span, size_t),
                           size_t place) {
  span text;
  if (!arg_version(call, 0, &text)) return false;
  if (version_validity(call->scheme, text) == INVALID) return true;
  char storage[64];
  struct buffer out = BUFFER_ON(storage);
  struct dotted_room room;
  derive(&out, call->scheme, version_dotted(call->scheme, text, &room), place);
  bool ok = !out.failed;
  if (ok) result_unless_empty(call->context, buffer_span(&out));
  buffer_free(&out);
  return had_memory(&call->problem, ok);
}

/* version_truncate(v, count [, scheme]) */
bool sql_truncate(struct call *call) {
  size_t count;
  return arg_count(call, 1, 1, MAX_TRUNCATED_NUMBERS, &count) &&
         answer_derived(call, derive_truncated, count);
}

/* version_bump(v, part [, scheme]) */
bool sql_bump(struct call *call) {
  static const char *const parts[] = {"major", "minor", "patch", NULL};
  span name;
  if (!arg_text(call, 1, &name)) return false;
  int index = choose(name, parts, "part", &call->problem);
  return index >= 0 &&
         answer_derived(call, derive_next_release, (size_t)index + 1);
}
