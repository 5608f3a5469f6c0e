/* Versions made from the leading numbers of a valid one, in its dotted form.
 * Each function fills an empty buffer, and leaves it empty if there is no such
 * version. */
#ifndef VERSIONS_DERIVED_H
#define VERSIONS_DERIVED_H

#include "scheme.h"

#define MAX_TRUNCATED_NUMBERS 16

/* The first `count` numbers, after any epoch other than 0. */
PRIVATE void derive_truncated(struct buffer *out, const struct scheme *scheme,
                              span version, size_t count);

/* The next release that raises one number. The major number's place is 1. */
PRIVATE void derive_next_release(struct buffer *out,
                                 const struct scheme *scheme, span version,
                                 size_t place);

#endif
