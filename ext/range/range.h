/* A range: a set of versions, as intervals. All zeros is a range ready to be
 * parsed into, and parsing into it again reuses its memory. */
#ifndef VERSIONS_RANGE_H
#define VERSIONS_RANGE_H

#include "../base/arena.h"
#include "intervals.h"
#include "options.h"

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

struct range;

/* Some schemes have a pre-release rule: ^1.2.3-a admits 1.2.3-b and 1.3.0, but
 * not 1.3.0-b. A range with such a rule admits the releases in its intervals,
 * and pre-releases only from a second list. The algebra works on each list
 * separately. */
struct prerelease_rule {
  /* Move each bound of both sorted lists up to the least version of that list's
   * kind, and leave them merged. Equal sets then have equal lists. Returns
   * false if memory ran out. */
  bool (*align)(struct range *range);

  /* Write an aligned range that is not empty. Returns NULL, or else what the
   * set has that the notation can't write. */
  const char *(*write)(struct buffer *out, const struct range *range);
};

/* The start of a version's text, and an interval that holds all such versions.
 */
struct prefix {
  span text;
  struct interval interval;
};

struct range {
  const struct scheme *scheme;
  struct options options;
  enum range_form form;

  struct intervals intervals; /* sorted. Neighbours may overlap until merged */

  /* The options `quality` and `snapshots` depend on the bounds as they were
   * written. With those, or with prefixes, this has every part of the union
   * that can hold a pre-release, even one that lies inside another. */
  struct intervals parts;
  struct intervals pins; /* with SNAPSHOTS_BOUNDS: each inclusive bound alone */

  /* Optional: a test for the versions in the intervals, and a text for it. */
  bool (*filter)(const struct range *range, const struct bound *version);
  span pattern;

  /* Optional: struct prefix. The range also admits each version whose text
   * starts with one of these. They are among the intervals, but are no parts.
   */
  struct buffer prefixes;

  const struct prerelease_rule *rule; /* optional */
  struct intervals prereleases;       /* with a rule. Sorted */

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

/* Make the range empty, to be filled and then finished. */
PRIVATE void range_reset(struct range *range, const struct scheme *scheme,
                         struct options options);

static inline void range_add_prefix(struct range *range, span text,
                                    const struct interval *interval) {
  buffer_add(&range->prefixes, &(struct prefix){text, *interval},
             sizeof(struct prefix));
}

/* Sort the lists. Returns false if memory ran out at any time since the reset.
 */
PRIVATE bool range_finish(struct range *range);

/* Does the range admit an ORDERED version? Takes log n comparisons. But if an
 * option or a prefix turns it away from one part of a union, all the others are
 * tried. */
PRIVATE bool range_contains(const struct range *range, span version);

PRIVATE void range_free(struct range *range);

#endif
