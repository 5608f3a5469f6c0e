/* SemVer in which the build counts, for PUB and JULIA. No build is least, and
 * two builds compare as pre-releases do.
 *
 * JULIA's grammar also has a lone final - and a lone final +. The one is under
 * every pre-release, and the other above every build. */
#ifndef VERSIONS_BUILDS_H
#define VERSIONS_BUILDS_H

#include "family.h"

/* The members of struct scheme. */
PRIVATE bool builds_step(struct stream *stream);
PRIVATE int builds_compare(const struct scheme *scheme, span a, span b);
PRIVATE void builds_print(struct buffer *out, span text);

#define BUILDS_MEMBERS                                                         \
  .check = syntax_check, .step = builds_step, .items = semver_items,           \
  .parts = semver_parts, .split = semver_split, .take_epoch = take_leading_v,  \
  .releases_have_hashes = true, .zero_major_breaks = true,                     \
  .fast.takes_v = true, SYNTAX_FAST_PATHS(builds_compare)

#endif
