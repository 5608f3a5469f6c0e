/* Scalar and aggregate functions, and the bodies of all of them. */
#ifndef VERSIONS_FUNCTION_H
#define VERSIONS_FUNCTION_H

#include "call.h"

/* An aggregate's result so far, and the freeing of its state. */
struct aggregate {
  void (*value)(sqlite3_context *context, const void *state);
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

/* version_functions.c */
PRIVATE call_body sql_compare, sql_key, sql_valid, sql_error, sql_part,
    sql_quality, sql_diff, sql_truncate, sql_bump;

/* in_range.c */
PRIVATE call_body sql_in_range;
PRIVATE bool in_range_fast_path(struct call *call, bool *ok);

/* range_functions.c */
PRIVATE call_body sql_rangify, sql_range_kind, sql_range_error, sql_range_start,
    sql_range_end, sql_range_intersect, sql_range_union, sql_range_overlaps,
    sql_range_covers;

/* aggregates.c */
PRIVATE call_body sql_max, sql_min, sql_newest, sql_range_common;
PRIVATE const struct aggregate extreme_aggregate, common_aggregate;

/* judgement_functions.c */
PRIVATE call_body sql_stable, sql_flavour, sql_dated, sql_numbers_key,
    sql_series, sql_upgrade, sql_step, sql_named, sql_extract;

/* define_scheme.c */
PRIVATE call_body sql_define_scheme, sql_scheme;

#endif
