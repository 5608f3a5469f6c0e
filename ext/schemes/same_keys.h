/* Which schemes differ only in their notation. */
#ifndef VERSIONS_SAME_KEYS_H
#define VERSIONS_SAME_KEYS_H

#include "../core/scheme.h"

/* Do two schemes give every text the same key? */
PRIVATE bool have_same_keys(const struct scheme *a, const struct scheme *b);

#endif
