/* Scalar and aggregate functions, and the bodies of all of them. */
#ifndef VERSIONS_FUNCTION_H
#define VERSIONS_FUNCTION_H

#include "call.h"

/* An aggregate's result so far, and the freeing of its state. */
struct aggregate {
  void (*value)(sqlite3_context *context, void *state);
  void (*release)(void *state);
};

enum purity {
  DETERMINISTIC,     /* deterministic, and so fit for an index */
  NOT_DETERMINISTIC, /* in a later release, or on another connection */
  DIRECT_ONLY,
};

struct function {
  struct signature signature;
  call_body *body; /* for an aggregate, of each step */
  const struct aggregate *aggregate;
  enum purity purity;
  int nullable; /* how many of the first arguments may be NULL */

  /* Optional: may answer before any argument is checked, and then sets *ok. */
  bool (*fast_path)(struct call *call, bool *ok);
};

/* Register each function, for each number of arguments that it takes. Returns a
 * result code. */
PRIVATE int functions_register(struct registry *registry,
                               const struct function *list, size_t count);

/* The state of an aggregate's group, which starts with its scheme, and is at
 * first all zeros. Returns NULL if there is a problem, such as a row with
 * another scheme than those before it. */
PRIVATE void *group_state(struct call *call, size_t size);

/* How the state of an aggregate over ranges starts. */
struct range_group {
  const struct scheme *scheme;
  bool scheme_named;  /* by the first row, and not just the default */
  bool has_bad_range; /* so that the result is NULL */
};

/* group_state() for such an aggregate, which also reads the text of a range
 * from argument i. A call that names no scheme gets that of the first row. */
PRIVATE void *range_group_state(struct call *call, int i, size_t size,
                                span *text);

/* version_functions.c */
PRIVATE call_body sql_compare, sql_key, sql_valid, sql_error, sql_part,
    sql_quality, sql_diff, sql_truncate, sql_bump, sql_normalize, sql_strict;

/* in_range.c */
PRIVATE call_body sql_in_range;
PRIVATE bool in_range_fast_path(struct call *call, bool *ok);

/* range_functions.c */
PRIVATE call_body sql_rangify, sql_range_kind, sql_range_error, sql_range_start,
    sql_range_end, sql_range_intersect, sql_range_union, sql_range_overlaps,
    sql_range_covers, sql_range_lowest;

/* set_functions.c */
PRIVATE call_body sql_set, sql_set_intersect, sql_set_union, sql_set_subtract,
    sql_set_invert, sql_set_empty, sql_set_between, sql_range_format;

/* version_aggregates.c */
PRIVATE call_body sql_max, sql_min, sql_newest, sql_best;
PRIVATE const struct aggregate extreme_aggregate, best_aggregate;

/* range_aggregates.c */
PRIVATE call_body sql_range_common, sql_set_all, sql_set_any, sql_set_of;
PRIVATE const struct aggregate common_aggregate, set_aggregate, runs_aggregate;

/* judgement_functions.c */
PRIVATE call_body sql_stable, sql_flavour, sql_dated, sql_numbers_key,
    sql_series, sql_upgrade, sql_step, sql_named, sql_extract;

/* define_scheme.c */
PRIVATE call_body sql_define_scheme, sql_scheme;

#endif
