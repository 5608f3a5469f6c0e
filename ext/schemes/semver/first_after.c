/* Among releases alone, and among pre-releases alone, every bound has a next
 * version: 1.0.1 follows 1.0.0, 1.0.0-a.0 follows 1.0.0-a, and 1.0.1-0 follows
 * every pre-release of 1.0.0. That makes the algebra exact: see align.h. */
#include "family.h"

void semver_first_after(struct buffer *out, const struct bound *bound,
                        bool prerelease) {
  struct semver version = semver_read(
      bound_open(bound) ? span_from(LEAST_PRERELEASE) : bound_version(bound));
  bool after = bound->edge == EDGE_AFTER;
  bool release = span_empty(version.prerelease);
  bool passed = after || (prerelease && bound->edge == EDGE_BEFORE);
  numbers_write(out, version.numbers, LEADING_PART_COUNT, release && passed);
  if (!prerelease) return;
  buffer_add_char(out, '-');
  buffer_add_span(out, version.prerelease);
  buffer_add_string(out, release ? "0" : after ? ".0" : "");
}
