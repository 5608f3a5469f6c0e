/* Which intervals really hold a version. That is known in an order where every
 * bound has a first release and a first pre-release after it. In any other, an
 * interval is taken to hold versions of both kinds. */
#ifndef VERSIONS_ALIGN_H
#define VERSIONS_ALIGN_H

#include "range.h"

enum version_kind {
  RELEASES,
  PRERELEASES,
};

/* Move a bound up to just before the first version of a kind, if the order can
 * say which that is. Returns false if memory ran out. */
PRIVATE bool bound_align(struct range *range, struct bound *bound,
                         enum version_kind kind);

/* If the order can, split a range and align each bound with its list's kind.
 * Equal sets then have equal lists, and every interval holds a version. Returns
 * false if memory ran out. */
PRIVATE bool range_align(struct range *range);

/* May an interval hold a version of a kind? The buffer is for the function's
 * own use, and fails if memory runs out. */
PRIVATE bool interval_may_hold(const struct interval *interval,
                               enum version_kind kind, struct buffer *scratch);

#endif
