/* The options of a range: text such as `quality=release,snapshots=none`. */
#ifndef VERSIONS_OPTIONS_H
#define VERSIONS_OPTIONS_H

#include "../core/scheme.h"

enum snapshots {
  SNAPSHOTS_ANY,
  SNAPSHOTS_NONE,
  SNAPSHOTS_BOUNDS, /* only one that equals an inclusive bound */
  SNAPSHOTS_REJECT, /* any, but a snapshot as a bound is an error */
};

struct options {
  enum quality quality; /* the least admitted just under an upper bound */
  enum snapshots snapshots;
  enum bare bare;
};

#define DEFAULT_OPTIONS                                                        \
  ((struct options){QUALITY_SNAPSHOT, SNAPSHOTS_ANY, BARE_DEFAULT})

static inline bool options_equal(struct options a, struct options b) {
  return a.quality == b.quality && a.snapshots == b.snapshots &&
         a.bare == b.bare;
}

/* Change the options that the text sets. */
PRIVATE bool options_parse(struct options *options, span text,
                           struct problem *problem);

#endif
