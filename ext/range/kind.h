/* The well-known shapes of range. */
#ifndef VERSIONS_KIND_H
#define VERSIONS_KIND_H

#include "range.h"

/* Does the range pin one version, the lower bound of its one interval? */
PRIVATE bool range_is_hard(const struct range *range);

/* soft, hard, fuzzy, wildcard, intervals or range. */
PRIVATE const char *range_kind(const struct range *range);

#endif
