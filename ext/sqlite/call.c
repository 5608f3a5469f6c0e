#include "call.h"

#include "../schemes/any_range.h"

void arg_refuse(struct call *call, int i, const char *what, size_t limit) {
  int type = sqlite3_value_type(call->argv[i]);
  span text;
  if (type == SQLITE_BLOB) {
    problem_set(&call->problem, "the %s is a BLOB: use TEXT", what);
  } else if (!arg_text(call, i, &text)) {
    return;
  } else if (type == SQLITE_FLOAT) {
    problem_set(
        &call->problem,
        "the %s %s is a REAL: use TEXT, because as a number 1.10 is 1.1", what,
        text.at);
  } else {
    problem_set(&call->problem, "the %s %s is too long: the limit is %u bytes",
                what, quoted(text_trim(text)).text, (unsigned)limit);
  }
}

bool arg_bytes(struct call *call, int i, span *text) {
  if (sqlite3_value_type(call->argv[i]) != SQLITE_BLOB) {
    return arg_text(call, i, text);
  }
  const char *at = sqlite3_value_blob(call->argv[i]);
  size_t size = (size_t)sqlite3_value_bytes(call->argv[i]);
  *text = span_of(at ? at : "", at ? size : 0);
  return had_memory(&call->problem, at || size == 0);
}

bool arg_count(struct call *call, int i, int least, int most, size_t *count) {
  sqlite3_int64 value = sqlite3_value_int64(call->argv[i]);
  *count = (size_t)value;
  if (sqlite3_value_type(call->argv[i]) == SQLITE_INTEGER && value >= least &&
      value <= most) {
    return true;
  }
  return problem_set(&call->problem,
                     "the count of numbers must be an INTEGER from %d to %d",
                     least, most);
}

bool arg_range_text(struct call *call, int i, span *text) {
  if (!arg_limited(call, i, "range", MAX_RANGE_SIZE, text)) return false;
  const struct scheme *named =
      call->scheme_settled ? NULL : any_range_scheme(*text);
  if (named) call->scheme = named;
  call->scheme_settled = true;
  return true;
}

bool call_parse_range(struct call *call, span text, struct range *range) {
  return any_range_parse(range, call->scheme, call->options, text,
                         &call->problem);
}

bool arg_range(struct call *call, int i, struct range *range) {
  span text;
  return arg_range_text(call, i, &text) && call_parse_range(call, text, range);
}

static bool arg_scheme(struct call *call, int i) {
  span name;
  if (!arg_text(call, i, &name)) return false;
  const struct entry *entry = registry_find(call->registry, name);
  if (entry) {
    call->scheme = entry->scheme;
    return true;
  }
  problem_set(&call->problem, "unknown scheme %s: use", quoted(name).text);
  for (entry = call->registry->entries; entry; entry = entry->next) {
    problem_add(&call->problem, " %s,", entry->scheme->name);
  }
  return problem_add(&call->problem, " or define it first");
}

static bool arg_options(struct call *call, int i) {
  span text;
  return arg_text(call, i, &text) &&
         options_parse(&call->options, text, &call->problem);
}

bool call_read_settings(struct call *call) {
  int at = call->signature->scheme_at;
  return arg_scheme(call, at) &&
         (call->argc == at + 1 || arg_options(call, at + 1));
}
