/* A set from two bounds, as advisories keep them in two columns. */
#ifndef VERSIONS_BETWEEN_H
#define VERSIONS_BETWEEN_H

#include "range.h"

/* A trimmed version, a series such as 6.1.*, or * for no bound. */
struct given_bound {
  span text;
  bool inclusive;
};

/* Add the interval to a set that was just reset. The set borrows the texts.
 * Fails if a bound is no version, or if the pair is backwards. */
PRIVATE bool set_between(struct range *set, struct given_bound lower,
                         struct given_bound upper, struct problem *problem);

#endif
