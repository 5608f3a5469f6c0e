/* A range: a set of versions, as intervals. All zeros is a range ready to be
 * parsed into, and parsing into it again reuses its memory. */
#ifndef VERSIONS_RANGE_H
#define VERSIONS_RANGE_H

#include "bound.h"
#include "options.h"

#define MAX_RANGE_SIZE 262144

/* How a range was written. */
enum range_form {
  FORM_BARE,
  FORM_WILDCARD,
  FORM_INTERVAL, /* in brackets or by comparisons */
  FORM_UNION,
};

struct range {
  const struct scheme *scheme;
  struct options options;
  enum range_form form;
  bool releases_only;

  /* Each a list of struct interval, in which both the lower and the upper
   * bounds rise. Neighbours may overlap until range_merge(), so that every
   * upper bound that was written can still turn a low quality away. */
  struct buffer intervals;
  struct buffer pins; /* with SNAPSHOTS_BOUNDS: each inclusive bound alone */

  /* The text that the bounds point into. */
  struct buffer source;
  struct scrap *scraps;
};

static inline size_t range_count(const struct range *range) {
  return range->intervals.size / sizeof(struct interval);
}

static inline const struct interval *range_interval(const struct range *range,
                                                    size_t i) {
  return (const struct interval *)range->intervals.data + i;
}

/* Make the range empty, to be filled by range_add() and then range_sort(). */
PRIVATE void range_reset(struct range *range, const struct scheme *scheme,
                         struct options options);
PRIVATE void range_add(struct range *range, const struct interval *interval);

/* Returns false if memory ran out at any time since the reset. */
PRIVATE bool range_sort(struct range *range);

/* Point a text at a copy that lasts until the range is reset. */
PRIVATE bool range_keep(struct range *range, span *text);

/* Join the intervals that overlap or touch. */
PRIVATE void range_merge(struct range *range);

/* Does the range admit an ORDERED version? Takes log n comparisons. */
PRIVATE bool range_contains(const struct range *range, span version);

PRIVATE void range_free(struct range *range);

#endif
