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

enum prereleases {
  PRERELEASES_NAMED, /* as the notation has it */
  PRERELEASES_ALL,   /* no notation turns them away */
  PRERELEASES_NONE,
};

struct options {
  enum quality quality; /* the least admitted just before an upper bound */
  enum snapshots snapshots;
  enum bare bare;
  enum prereleases prereleases;
  bool advisory; /* comparisons are read as advisories mean them */

  /* These say what a function does with a range, not what the range admits. */
  bool names_quality;   /* `quality` or `snapshots` was given */
  bool widen_inexact;   /* a set may be made of a range's intervals */
  bool invalid_is_null; /* a bad range gives NULL, not an error */
};

#define DEFAULT_OPTIONS ((struct options){.bare = BARE_DEFAULT})

/* Does a range admit the same versions under both? */
static inline bool options_equal(struct options a, struct options b) {
  return a.quality == b.quality && a.snapshots == b.snapshots &&
         a.bare == b.bare && a.advisory == b.advisory &&
         a.prereleases == b.prereleases;
}

/* Change the options that the text sets. */
PRIVATE bool options_parse(struct options *options, span text,
                           struct problem *problem);

#endif
