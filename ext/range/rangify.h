/* The well-known shapes of range: making them, and knowing them again. */
#ifndef VERSIONS_RANGIFY_H
#define VERSIONS_RANGIFY_H

#include "range.h"

/* Fill a buffer with the standard or narrow range around a version, or around
 * the one version that a range pins. Any other range is copied. The buffer
 * stays empty if there is no such range; a malformed range is a problem. */
PRIVATE bool rangify(struct buffer *out, const struct scheme *scheme, span text,
                     bool narrow, struct problem *problem);

/* soft, hard, fuzzy, wildcard, intervals or range. */
PRIVATE const char *range_kind(const struct range *range);

#endif
