#include "call.h"

#include "../core/notation.h"
#include "../schemes/list.h"

bool arg_text(struct call *call, int i, span *text) {
  const char *at = (const char *)sqlite3_value_text(call->argv[i]);
  if (!at) {
    problem_no_memory(&call->problem);
    return false;
  }
  *text = span_of(at, (size_t)sqlite3_value_bytes(call->argv[i]));
  return true;
}

static bool arg_limited(struct call *call, int i, const char *what,
                        size_t limit, span *text) {
  int type = sqlite3_value_type(call->argv[i]);
  if (type == SQLITE_BLOB) {
    problem_set(&call->problem, "the %s is a BLOB: use TEXT", what);
    return false;
  }
  if (!arg_text(call, i, text)) return false;
  if (type == SQLITE_FLOAT) {
    return problem_set(&call->problem,
                       "the %s %s is a REAL: use TEXT, because as a number "
                       "1.10 is 1.1",
                       what, text->at);
  }
  *text = text_trim(*text);
  return span_size(*text) <= limit ||
         problem_set(&call->problem,
                     "the %s %s is too long: the limit is %u bytes", what,
                     quoted(*text).text, (unsigned)limit);
}

bool arg_version(struct call *call, int i, span *text) {
  return arg_limited(call, i, "version", MAX_VERSION_SIZE, text);
}

bool arg_range_text(struct call *call, int i, span *text) {
  return arg_limited(call, i, "range", MAX_RANGE_SIZE, text);
}

bool arg_range(struct call *call, int i, struct range *range) {
  span text;
  return arg_range_text(call, i, &text) &&
         range_parse(range, call->scheme, call->options, text, &call->problem);
}

static bool arg_scheme(struct call *call, int i) {
  span name;
  if (!arg_text(call, i, &name)) return false;
  struct scheme_walk walk = {.registry = call->registry};
  if (scheme_walk_to(&walk, name)) {
    call->scheme = walk.scheme;
    return true;
  }
  problem_set(&call->problem, "unknown scheme %s: use", quoted(name).text);
  walk = (struct scheme_walk){.registry = call->registry};
  while (scheme_walk_next(&walk))
    problem_add(&call->problem, " %s,", walk.scheme->name);
  return problem_add(&call->problem, " or define it first");
}

static bool arg_options(struct call *call, int i) {
  span text;
  return arg_text(call, i, &text) &&
         options_parse(&call->options, text, &call->problem);
}

bool call_has_null(const struct call *call) {
  for (int i = 0; i < call->argc; i++) {
    if (sqlite3_value_type(call->argv[i]) == SQLITE_NULL) return true;
  }
  return false;
}

bool call_begin(struct call *call) {
  call->scheme = builtin_scheme(0);
  call->options = DEFAULT_OPTIONS;
  int at = call->signature->scheme_at;
  if (at == 0 || call->argc <= at) return true;
  return arg_scheme(call, at) &&
         (call->argc == at + 1 || arg_options(call, at + 1));
}
