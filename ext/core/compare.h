/* The one comparison behind every collation, function and range. */
#ifndef VERSIONS_COMPARE_H
#define VERSIONS_COMPARE_H

#include "scheme.h"

/* Order any two byte strings: -1, 0 or 1. A total order, in linear time, that
 * cannot fail and is safe on any thread. */
PRIVATE int compare_versions(const struct scheme *scheme, span a, span b);

/* Order two trimmed, valid texts, each closed by RANK_END or RANK_FLOOR. */
PRIVATE int compare_tokens(const struct scheme *scheme, span a, char a_end,
                           span b, char b_end);

#endif
