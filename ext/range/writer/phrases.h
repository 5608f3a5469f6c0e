/* The terms of a tool's notation that say an interval, or leave a gap. */
#ifndef VERSIONS_PHRASES_H
#define VERSIONS_PHRASES_H

#include "draft.h"

/* Add terms that must all hold, each after the style's `both`, and that leave
 * out just a gap. Returns false, and adds nothing, if the tool has none. */
PRIVATE bool phrase_gap(struct buffer *out, struct draft *draft,
                        struct interval gap);

/* Add one alternative: an idiom or the bounds of an interval, and then the
 * terms for its gaps. Returns false, and adds nothing, if the tool can't say
 * that. */
PRIVATE bool phrase_interval(struct buffer *out, struct draft *draft,
                             struct interval interval, span gaps);

/* Is the interval all that one of the tool's prefixes admits, such as 1.2.*? */
PRIVATE bool phrase_is_prefix(struct draft *draft, struct interval interval);

#endif
