/* The newest version that a range admits, for many ranges of one artifact. Most
 * take log n comparisons. */
#ifndef VERSIONS_ADMITTED_H
#define VERSIONS_ADMITTED_H

#include "../range/range.h"
#include "leaders.h"

/* Fill a buffer with a JSON list's ORDERED versions, sorted for the function
 * below. It points into the list. Returns false if memory ran out. */
PRIVATE bool admitted_sort(struct buffer *sorted, const struct scheme *scheme,
                           const struct json *versions);

/* Choose the newest stable version in a range, or else the highest. The choice
 * is empty if the range admits none. Returns false if memory ran out. */
PRIVATE bool admitted_newest(const struct buffer *sorted,
                             const struct range *range, span *chosen);

#endif
