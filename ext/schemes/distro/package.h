/* What the schemes of packages share: [epoch ":"] upstream ["-" revision]. */
#ifndef VERSIONS_PACKAGE_H
#define VERSIONS_PACKAGE_H

#include "../../base/number.h"
#include "../../range/operand.h"

/* A valid version, taken apart. What it lacks is empty. */
struct package {
  span epoch, upstream, revision;
};

PRIVATE struct package package_read(span text);

enum {
  PACKAGE_EPOCH = LEADING_PART_COUNT,
  PACKAGE_UPSTREAM,
  PACKAGE_REVISION,
};

/* The parts, of which the last goes by two names. */
/* clang-format off */
#define PACKAGE_PARTS(revision, other_name)                                    \
  LEADING_PARTS,                                                               \
  {.name = "epoch", .numeric = true},                                          \
  {.name = "upstream", .weak = true},                                          \
  {.name = (revision), .alias = (other_name)},                                 \
  {0}
/* clang-format on */

/* The quality that the words of a field show. */
PRIVATE enum quality package_quality(const struct scheme *scheme, span field);

/* Read an operand, which may be the ceiling of a version's releases. */
PRIVATE operand_reader package_operand;

/* Read a comparison in which a version without a release is equal to each of
 * its releases. */
PRIVATE operand_reader package_read_any_release;

/* The members of struct scheme. */
PRIVATE span package_take_epoch(span *text);
PRIVATE enum quality package_upstream_quality(const struct scheme *scheme,
                                              span text);
PRIVATE void package_items(const struct scheme *scheme, span text,
                           struct buffer *items);
PRIVATE void package_split(const struct scheme *scheme, span text,
                           span *values);

#define PACKAGE_MEMBERS                                                        \
  .check = syntax_check, .items = package_items, .split = package_split,       \
  .take_epoch = package_take_epoch, .releases_have_hashes = true,              \
  .fast.epoch_mark = ':'

#endif
