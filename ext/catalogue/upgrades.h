/* The newest patch, minor and major upgrade of a version in use. The published
 * versions are filed by series once, so that each answer takes three lookups.
 */
#ifndef VERSIONS_UPGRADES_H
#define VERSIONS_UPGRADES_H

#include "../base/arena.h"
#include "../base/map.h"
#include "../base/pool.h"
#include "leaders.h"

/* In the order of how many numbers an upgrade keeps: none, one or two. */
enum upgrade_size {
  UPGRADE_MAJOR,
  UPGRADE_MINOR,
  UPGRADE_PATCH,
  UPGRADE_SIZES
};

/* The leaders of each whole line, of each 1.x and of each 1.2.x. All zeros is
 * an empty index. */
struct series_index {
  const struct scheme *scheme;
  bool offers_prereleases; /* as a distribution does */
  struct map by_name[UPGRADE_SIZES];
  struct pool leaders;
  struct arena names;
  struct buffer name; /* the latest that was looked up */
};

/* Fill an empty index with a JSON list's ORDERED versions, but none above a
 * limit, unless that is NULL. It points into the list. Returns false if memory
 * ran out. */
PRIVATE bool series_index_fill(struct series_index *index,
                               const struct scheme *scheme,
                               const struct json *versions,
                               const struct json *limit);

/* Is an ORDERED version above another? */
PRIVATE bool json_is_above(const struct json *version, const struct json *other,
                           const struct scheme *scheme);

/* Find the upgrade of each size for an ORDERED version. Where there is none, it
 * is empty. Returns false if memory ran out. */
PRIVATE bool series_index_upgrades(struct series_index *index, span current,
                                   span upgrades[UPGRADE_SIZES]);

/* Free its memory, which leaves it empty. */
PRIVATE void series_index_free(struct series_index *index);

#endif
