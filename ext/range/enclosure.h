/* Versions that enclose a range, so that BETWEEN can find it in a collated
 * index. A floor or a ceiling is no version, and a collation can't place it.
 * So a version near it, and outside the range, stands in. */
#ifndef VERSIONS_ENCLOSURE_H
#define VERSIONS_ENCLOSURE_H

#include "bound.h"

/* Fill an empty buffer with a version that is no greater than any after the
 * bound. It stays empty if none was found, as for an open bound. */
PRIVATE void enclose_from_below(struct buffer *out, const struct bound *lower);

/* The same, with one that is no less than any before the bound. */
PRIVATE void enclose_from_above(struct buffer *out, const struct bound *upper);

#endif
