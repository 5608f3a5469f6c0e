/* A range: intervals of releases, and intervals of pre-releases. Most ranges
 * have one list for both. A set is a range without a filter.
 *
 * All zeros is a range ready to be parsed into, and parsing into it again
 * reuses its memory. */
#ifndef VERSIONS_RANGE_H
#define VERSIONS_RANGE_H

#include "../base/arena.h"
#include "filter.h"

#define MAX_RANGE_SIZE 262144

/* How a range was written. */
enum range_form {
  FORM_BARE,
  FORM_PIN, /* as equal to one version, whatever its interval */
  FORM_WILDCARD,
  FORM_INTERVAL, /* in brackets or by comparisons */
  FORM_UNION,
  FORM_OTHER,
};

struct range {
  const struct scheme *scheme;
  struct options options;
  enum range_form form;
  bool names_prerelease; /* as a bound, if the options ask: see options.h */
  bool is_formula;       /* it was read as one: see formula.h */
  bool is_set;           /* it was written as one, or computed from one */

  /* Both lists are sorted. Neighbours may overlap until they are merged. Unless
   * the range is split, the first has the pre-releases too, and the second is
   * empty. ^1.2.3-a is split: it admits 1.2.3-b and 1.3.0, but not 1.3.0-b. */
  bool split;
  struct intervals intervals;
  struct intervals prereleases;
  bool aligned; /* see align.h */

  struct filter filter;

  /* The text that the bounds point into: as written, and as derived. */
  struct buffer source;
  struct arena derived;
};

static inline size_t range_count(const struct range *range) {
  return intervals_count(&range->intervals);
}

static inline const struct interval *range_interval(const struct range *range,
                                                    size_t i) {
  return intervals_at(&range->intervals, i);
}

/* The list that decides which pre-releases are in the range. */
static inline const struct intervals *
range_prereleases(const struct range *range) {
  return range->split ? &range->prereleases : &range->intervals;
}

/* Has it no interval? One that has may still hold no version: see align.h. */
static inline bool range_empty(const struct range *range) {
  return intervals_empty(&range->intervals) &&
         intervals_empty(&range->prereleases);
}

/* Has memory run out in a list since the range was reset? */
static inline bool range_failed(const struct range *range) {
  return intervals_failed(&range->intervals) ||
         intervals_failed(&range->prereleases);
}

/* From the lowest bound to the highest, of a range that is not empty. */
PRIVATE struct interval range_extent(const struct range *range);

/* Make a bound of the text in a buffer, which is then cleared. The range keeps
 * a copy. Returns false if memory ran out. */
PRIVATE bool range_derive_bound(struct range *range, struct buffer *text,
                                enum edge edge, struct bound *bound);

/* Make the range empty, to be filled and then finished. */
PRIVATE void range_reset(struct range *range, const struct scheme *scheme,
                         struct options options);

/* Sort the lists. Returns false if memory ran out at any time since the reset.
 */
PRIVATE bool range_finish(struct range *range);

/* Is a version in the list for its kind, given the bound just before it? The
 * second list is NULL if the first is for both kinds. */
static ALWAYS_INLINE bool lists_contain(const struct intervals *releases,
                                        const struct intervals *prereleases,
                                        const struct bound *point) {
  bool as_release = intervals_find(releases, point);
  if (!prereleases) return as_release;
  /* Its kind matters only if the two lists disagree. */
  bool as_prerelease = intervals_find(prereleases, point);
  return as_release == as_prerelease ||
                 version_is_release(point->scheme, point->text)
             ? as_release
             : as_prerelease;
}

/* Does the range admit an ORDERED version? Takes log n comparisons. But if an
 * option or a prefix turns it away from one part of a union, all the others are
 * tried. */
PRIVATE bool range_contains(const struct range *range, span version);

PRIVATE void range_free(struct range *range);

#endif
