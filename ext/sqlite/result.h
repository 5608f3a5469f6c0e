/* Giving SQLite the value of a function or of a column. */
#ifndef VERSIONS_RESULT_H
#define VERSIONS_RESULT_H

#include "api.h"

#include "../range/range.h"

PRIVATE void result_text(sqlite3_context *context, span text);

PRIVATE void result_unless_empty(sqlite3_context *context, span text);

/* NULL for a NULL string. A constant one is not copied. */
PRIVATE void result_string(sqlite3_context *context, const char *string);
PRIVATE void result_constant(sqlite3_context *context, const char *string);

/* An INTEGER if the digits fit one, and else TEXT. */
PRIVATE void result_number(sqlite3_context *context, span digits);

/* Hand over the text in a buffer, or its failure, and free it. */
PRIVATE void result_buffer(sqlite3_context *context, struct buffer *buffer);

/* The text of a merged set, as the result of a function. */
PRIVATE void result_set(sqlite3_context *context, struct range *set);

/* A result of the older algebra: NULL if it is empty, and otherwise in the
 * scheme's notation. What comes of a set is a set if that can't write it. */
PRIVATE void result_range(sqlite3_context *context, struct range *range);

PRIVATE void result_problem(sqlite3_context *context,
                            const struct problem *problem);

#endif
