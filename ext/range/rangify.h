/* The range of the versions around one. */
#ifndef VERSIONS_RANGIFY_H
#define VERSIONS_RANGIFY_H

#include "range.h"

/* Fill a buffer with the standard or narrow range around a version, or around
 * the one version that a range pins. Any other range is copied. `range` is the
 * text as parsed, or NULL if it does not parse, and then the problem says why.
 * The buffer stays empty if there is no such range. */
PRIVATE bool rangify(struct buffer *out, const struct scheme *scheme, span text,
                     const struct range *range, bool narrow,
                     struct problem *problem);

/* Add a version's epoch, and its major and minor number if it has both, or else
 * its major. The last is raised by 1 for the upper bound. Zeros follow, up to
 * the least count of numbers. */
PRIVATE void rangify_series(struct buffer *out, const struct scheme *scheme,
                            span version, bool upper, size_t least);

#endif
