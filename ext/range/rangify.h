/* The range of the versions around one. */
#ifndef VERSIONS_RANGIFY_H
#define VERSIONS_RANGIFY_H

#include "range.h"

/* Set the version that a text stands for: itself, or the one that it pins. For
 * any other range that is span_none(). `range` is the text as parsed, or NULL
 * if it does not parse, and then the problem says why. Returns false if that is
 * a problem here too. */
PRIVATE bool rangify_subject(const struct scheme *scheme, span text,
                             const struct range *range,
                             const struct problem *problem, span *version);

/* Fill a buffer with the standard or narrow range around a version. It stays
 * empty if there is no such range. */
PRIVATE void rangify_version(struct buffer *out, const struct scheme *scheme,
                             span version, bool narrow);

/* Add a version's epoch, and its major and minor number if it has both, or else
 * its major. The last is raised by 1 for the upper bound. Zeros follow, up to
 * the least count of numbers. */
PRIVATE void rangify_series(struct buffer *out, const struct scheme *scheme,
                            span version, bool upper, size_t least);

#endif
