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

  /* No user sets these. The scheme was named, so that it may stand in for an
   * unknown type of vers; the parser is to set range->names_prerelease. */
  bool scheme_named, note_prereleases;

  /* These say what a function does with a range, not what the range admits. */
  bool names_quality;   /* `quality` or `snapshots` was given */
  bool widen_inexact;   /* a set may be made of a range's intervals */
  bool invalid_is_null; /* a bad range gives NULL, not an error */
};

#define DEFAULT_OPTIONS ((struct options){.bare = BARE_DEFAULT})

/* The options that bear on how a range is read and matched, as one number. */
static inline uint32_t options_pack(struct options options) {
  return (uint32_t)options.quality | (uint32_t)options.snapshots << 4 |
         (uint32_t)options.bare << 8 | (uint32_t)options.prereleases << 12 |
         (uint32_t)options.advisory << 16 |
         (uint32_t)options.scheme_named << 17 |
         (uint32_t)options.note_prereleases << 18;
}

/* Change the options that the text sets. */
PRIVATE bool options_parse(struct options *options, span text,
                           struct problem *problem);

#endif
