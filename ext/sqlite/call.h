/* One call of a function, scalar or table-valued: its arguments and
 * its error. The rules for bad input live here, once for all of them. */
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
  struct problem problem;
};

/* The body of a function. No argument is NULL, and the scheme and options have
 * been read. Returns false if there is a problem. A result left unset is NULL.
 */
typedef bool call_body(struct call *call);

PRIVATE bool call_has_null(const struct call *call);

/* Read the scheme and the options, or take the defaults. */
PRIVATE bool call_begin(struct call *call);

/* Read argument i as text, whatever its type. */
PRIVATE bool arg_text(struct call *call, int i, span *text);

/* Read argument i, trimmed, if its type and size suit a version or a range. */
PRIVATE bool arg_version(struct call *call, int i, span *text);
PRIVATE bool arg_range_text(struct call *call, int i, span *text);

/* Parse argument i with the scheme and options of the call. */
PRIVATE bool arg_range(struct call *call, int i, struct range *range);

#endif
