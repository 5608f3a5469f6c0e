/* The oldest version of a range that is worth testing against. */
#ifndef VERSIONS_LOWEST_H
#define VERSIONS_LOWEST_H

#include "range.h"

/* Fill an empty buffer with the first lower bound, if that is written as a
 * version and is in the range, or else with the lowest version of just three
 * numbers. It stays empty if no interval has either. */
PRIVATE void range_lowest(struct buffer *out, const struct range *range);

#endif
