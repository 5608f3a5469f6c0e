/* Parsed ranges by their text, for a column in which a few thousand ranges
 * stand in millions of rows.
 *
 * A range is kept from the second time that it is seen. So if all differ, the
 * cache costs only a hash. It is one block of RANGE_CACHE_SIZE bytes, and is
 * emptied when that is full. A range also keeps its last answer, since such a
 * column is mostly asked about one version. */
#ifndef VERSIONS_CACHE_H
#define VERSIONS_CACHE_H

#include "range.h"

#define RANGE_CACHE_SIZE (2 << 20)

struct range_cache;
struct cached_range;

/* What a range is looked up by. */
struct range_key {
  const struct scheme *scheme;
  span text;
  uint32_t options; /* those that bear on how it is read */
  uint32_t hash;
};

/* An empty cache, for memory_free(), or NULL if memory ran out. */
PRIVATE struct range_cache *range_cache_new(void);

/* Fill in a key that has its text. */
PRIVATE void range_key_finish(struct range_key *key,
                              const struct scheme *scheme,
                              struct options options);

/* The range for a key, which lasts until the next offer, or NULL. */
PRIVATE struct cached_range *range_cache_find(struct range_cache *cache,
                                              const struct range_key *key);

/* Keep a range that was not found, if it has been offered before, is short, and
 * has no filter. The key's text must be the range's source. */
PRIVATE void range_cache_offer(struct range_cache *cache,
                               const struct range_key *key,
                               const struct range *range);

#define NO_ANSWER 2

/* Does a range of the cache admit a version? Returns 1 or 0, or NO_ANSWER if
 * the version is not ORDERED. */
PRIVATE int range_cache_answer(struct range_cache *cache,
                               struct cached_range *range, span version);

#endif
