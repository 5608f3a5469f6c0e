/* What a range asks of a version that no intervals can say: how it is spelled,
 * and what the options think of its quality. All zeros asks nothing. */
#ifndef VERSIONS_FILTER_H
#define VERSIONS_FILTER_H

#include "intervals.h"
#include "options.h"

/* The start of a version's text, and an interval that holds all such versions.
 */
struct prefix {
  span text;
  struct interval interval;
};

struct filter {
  bool is_active;

  /* Optional: a test that every version must pass, and a text for it. */
  bool (*is_spelled)(span version, span pattern);
  span pattern;

  /* Optional: struct prefix. A version whose text starts with one is admitted.
   * Any other must lie in one of the parts. */
  struct buffer prefixes;

  /* The options `quality` and `snapshots` depend on the bounds as they were
   * written. With those, or with prefixes, this has every part of the union
   * that can hold a pre-release, even one that lies inside another. */
  struct intervals parts;
  struct intervals pins; /* with SNAPSHOTS_BOUNDS: each inclusive bound alone */
};

/* Does it matter how a version is spelled? Then the range is no set. */
static inline bool filter_by_spelling(const struct filter *filter) {
  return filter->is_spelled || filter->prefixes.size > 0;
}

static inline bool options_filter(struct options options) {
  return options.quality != QUALITY_SNAPSHOT ||
         options.snapshots != SNAPSHOTS_ANY ||
         options.prereleases == PRERELEASES_NONE;
}

static inline void filter_add_prefix(struct filter *filter, span text,
                                     const struct interval *interval) {
  buffer_add(&filter->prefixes, &(struct prefix){text, *interval},
             sizeof(struct prefix));
}

/* Make a filter active, given the intervals that hold a range's pre-releases,
 * as they were written. Those of the prefixes are then added to that list.
 * Returns false if memory ran out. */
PRIVATE bool filter_activate(struct filter *filter, struct options options,
                             struct intervals *prereleases);

/* Does an active filter admit a version that lies in its range? `point` is the
 * bound just before the version, and the list is now sorted. */
PRIVATE bool filter_admits(const struct filter *filter,
                           const struct options *options,
                           const struct intervals *prereleases,
                           const struct bound *point);

/* Ask nothing, and keep the memory for the next use. */
static inline void filter_clear(struct filter *filter) {
  filter->is_active = false;
  filter->is_spelled = NULL;
  buffer_clear(&filter->prefixes);
  intervals_clear(&filter->parts);
  intervals_clear(&filter->pins);
}

PRIVATE void filter_free(struct filter *filter);

#endif
