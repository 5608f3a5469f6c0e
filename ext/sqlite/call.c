#include "call.h"

#include "../range/algebra.h"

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

bool arg_is_whole(const struct call *call, int i) {
  sqlite3_value *value = call->argv[i];
  int type = sqlite3_value_type(value);
  return type == SQLITE_INTEGER ||
         (type == SQLITE_FLOAT &&
          (double)sqlite3_value_int64(value) == sqlite3_value_double(value));
}

bool arg_count(struct call *call, int i, int least, int most, size_t *count) {
  sqlite3_int64 value = sqlite3_value_int64(call->argv[i]);
  *count = (size_t)value;
  if (arg_is_whole(call, i) && value >= least && value <= most) {
    return true;
  }
  return problem_set(&call->problem,
                     "the count of numbers must be an INTEGER from %d to %d",
                     least, most);
}

bool call_note_bad_range(struct call *call) {
  call->gives_null = call->options.invalid_is_null && !call->problem.no_memory;
  return false;
}

static bool arg_text_or_set(struct call *call, int i, span *text) {
  if (!arg_limited(call, i, "range", MAX_RANGE_SIZE, text)) {
    return call_note_bad_range(call);
  }
  const struct scheme *named =
      call->scheme_settled ? NULL
                           : scheme_of_set(&call->registry->finder, *text);
  if (named) {
    call->scheme = named;
    call->scheme_settled = call->options.scheme_named = true;
  }
  return true;
}

bool arg_range_text(struct call *call, int i, span *text) {
  if (!arg_text_or_set(call, i, text)) return false;
  const struct scheme *typed =
      call->scheme_settled ? NULL : scheme_of_vers(*text);
  if (typed) call->scheme = typed;
  call->scheme_settled = true;
  return true;
}

bool call_parse_range(struct call *call, span text, struct range *range) {
  if (any_range_parse(&call->registry->finder, range, call->scheme,
                      call->options, text, &call->problem)) {
    return true;
  }
  return call_note_bad_range(call);
}

bool arg_range(struct call *call, int i, struct range *range) {
  span text;
  return arg_range_text(call, i, &text) && call_parse_range(call, text, range);
}

bool arg_two_ranges(struct call *call, struct range *a, struct range *b) {
  span text;
  if (!call->scheme_settled &&
      (!arg_text_or_set(call, 0, &text) || !arg_text_or_set(call, 1, &text))) {
    return false;
  }
  return arg_range(call, 0, a) && arg_range(call, 1, b);
}

bool call_check_set_options(struct call *call) {
  if (!call->options.names_quality) return true;
  return problem_set(&call->problem,
                     "%s() does not take the options quality and snapshots, "
                     "which no set can express: try prereleases=none",
                     call->signature->name);
}

bool call_make_set(struct call *call, struct range *range) {
  if (range_make_set(range, &call->problem)) return true;
  return call_note_bad_range(call);
}

bool arg_set(struct call *call, int i, struct range *set) {
  return call_check_set_options(call) && arg_range(call, i, set) &&
         call_make_set(call, set);
}

static bool arg_scheme(struct call *call, int i) {
  span name;
  if (!arg_text(call, i, &name)) return false;
  call->scheme = registry_scheme(call->registry, name);
  if (call->scheme) return true;
  problem_set(&call->problem, "unknown scheme %s: use", quoted(name).text);
  for (const struct entry *entry = call->registry->entries; entry;
       entry = entry->next) {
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
  call->options.scheme_named = true;
  return arg_scheme(call, at) &&
         (call->argc == at + 1 || arg_options(call, at + 1));
}
