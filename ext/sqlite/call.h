/* One call of a function, scalar or table-valued: its arguments and its error.
 * The rules for bad input live here, once for all of them. */
#ifndef VERSIONS_CALL_H
#define VERSIONS_CALL_H

#include "registry.h"
#include "result.h"

/* What a function takes. The optional arguments follow the required ones. */
struct signature {
  const char *name;
  int required, most;
  int scheme_at; /* 0 for no scheme. Any options come right after it. */
};

struct call {
  const struct signature *signature;
  struct registry *registry;
  sqlite3_context *context; /* NULL while a table-valued function starts */
  int argc;
  sqlite3_value **argv;
  const struct scheme *scheme;
  struct options options;
  bool scheme_settled; /* by an argument, or by the first range */
  bool gives_null; /* the problem is a bad range, and invalid=null applies */
  struct problem problem;
};

/* The body of a function. No argument is NULL, and the scheme and options have
 * been read. Returns false if there is a problem. An unset result is NULL. */
typedef bool call_body(struct call *call);

static inline bool any_null(int argc, sqlite3_value **argv) {
  for (int i = 0; i < argc; i++) {
    if (sqlite3_value_type(argv[i]) == SQLITE_NULL) return true;
  }
  return false;
}

PRIVATE bool call_read_settings(struct call *call);

/* Read the scheme and the options, or take the defaults. */
static inline bool call_begin(struct call *call) {
  call->scheme = builtin_scheme(0);
  call->options = DEFAULT_OPTIONS;
  int at = call->signature->scheme_at;
  call->scheme_settled = at > 0 && call->argc > at;
  return !call->scheme_settled || call_read_settings(call);
}

/* Read argument i as text, whatever its type. */
static inline bool arg_text(struct call *call, int i, span *text) {
  const char *at = (const char *)sqlite3_value_text(call->argv[i]);
  if (at) {
    *text = span_of(at, (size_t)sqlite3_value_bytes(call->argv[i]));
  } else {
    problem_no_memory(&call->problem);
  }
  return at != NULL;
}

/* The same, but the bytes of a BLOB are taken to be UTF-8. */
PRIVATE bool arg_bytes(struct call *call, int i, span *text);

/* Say what is wrong with the type or the size of argument i. */
PRIVATE void arg_refuse(struct call *call, int i, const char *what,
                        size_t limit);

/* Read argument i, trimmed, if it is TEXT or an INTEGER within the limit. */
static inline bool arg_limited(struct call *call, int i, const char *what,
                               size_t limit, span *text) {
  int type = sqlite3_value_type(call->argv[i]);
  if (type == SQLITE_TEXT || type == SQLITE_INTEGER) {
    if (!arg_text(call, i, text)) return false;
    *text = text_trim(*text);
    if (span_size(*text) <= limit) return true;
  }
  arg_refuse(call, i, what, limit);
  return false;
}

static inline bool arg_version(struct call *call, int i, span *text) {
  return arg_limited(call, i, "version", MAX_VERSION_SIZE, text);
}

/* Is argument i an INTEGER, or a REAL that is a whole number? JavaScript's
 * drivers bind every number as a REAL. */
PRIVATE bool arg_is_whole(const struct call *call, int i);

/* Read argument i as a count of numbers, from `least` to `most`. */
PRIVATE bool arg_count(struct call *call, int i, int least, int most,
                       size_t *count);

/* Say that the problem is one with a range, for the option `invalid`. Returns
 * false. */
PRIVATE bool call_note_bad_range(struct call *call);

/* With no scheme given, a set or a vers as the call's first range sets it. */
PRIVATE bool arg_range_text(struct call *call, int i, span *text);

/* Parse that text with the scheme and options of the call. */
PRIVATE bool call_parse_range(struct call *call, span text,
                              struct range *range);

/* Both of those at once. */
PRIVATE bool arg_range(struct call *call, int i, struct range *range);

/* The same for the first two arguments, of which either may be the set that
 * gives the scheme. */
PRIVATE bool arg_two_ranges(struct call *call, struct range *a,
                            struct range *b);

/* Refuse the options that no set can express. */
PRIVATE bool call_check_set_options(struct call *call);

/* Make a set of a parsed range. */
PRIVATE bool call_make_set(struct call *call, struct range *range);

/* Read argument i as a set, and check the options. */
PRIVATE bool arg_set(struct call *call, int i, struct range *set);

#endif
