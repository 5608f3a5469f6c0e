/* A series is all the versions that begin with some numbers, pre-releases too.
 * It reaches from their floor to their ceiling. Its stem is those numbers,
 * after any epoch: 1.2, or 1:2.3. */
#ifndef VERSIONS_SERIES_H
#define VERSIONS_SERIES_H

#include "range.h"

/* Can the text be the stem of a series? */
PRIVATE bool series_is_stem(const struct scheme *scheme, span text);

/* Make the interval of a stem's series, whose texts the range keeps. It is
 * empty if the order does not keep such versions together. Returns false if
 * memory ran out. */
PRIVATE bool series_interval(struct range *range, span stem,
                             struct interval *series);

/* Make a set of the series of a version's first `count` numbers. It is empty if
 * the version has no number, or is not in that series. Returns false if memory
 * ran out. */
PRIVATE bool series_of_version(struct range *set, const struct scheme *scheme,
                               span version, size_t count);

#endif
