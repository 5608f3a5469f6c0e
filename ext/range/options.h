/* The options of a range: text such as `quality=release,snapshots=none`. */
#ifndef VERSIONS_OPTIONS_H
#define VERSIONS_OPTIONS_H

#include "../core/scheme.h"

/* What a range means that is just a version. */
enum bare {
  BARE_EXACT,
  BARE_MINIMUM,
  BARE_ANY,
  BARE_DEFAULT, /* the notation's own */
};

enum snapshots {
  SNAPSHOTS_ANY,
  SNAPSHOTS_NONE,
  SNAPSHOTS_BOUNDS, /* only one that equals an inclusive bound */
  SNAPSHOTS_REJECT, /* any, but a snapshot as a bound is an error */
};

struct options {
  enum quality quality; /* the least admitted just before an upper bound */
  enum snapshots snapshots;
  enum bare bare;
  bool advisory;        /* comparisons are read as advisories mean them */
  bool all_prereleases; /* no notation turns pre-releases away */
};

#define DEFAULT_OPTIONS                                                        \
  ((struct options){QUALITY_SNAPSHOT, SNAPSHOTS_ANY, BARE_DEFAULT, false,      \
                    false})

static inline bool options_equal(struct options a, struct options b) {
  return a.quality == b.quality && a.snapshots == b.snapshots &&
         a.bare == b.bare && a.advisory == b.advisory &&
         a.all_prereleases == b.all_prereleases;
}

/* Change the options that the text sets. */
PRIVATE bool options_parse(struct options *options, span text,
                           struct problem *problem);

#endif
