/* A hash table of objects by name. Names are unique within an owner, as the
 * versions of one artifact are. All zeros is an empty map. */
#ifndef VERSIONS_MAP_H
#define VERSIONS_MAP_H

#include "text.h"

struct map_entry {
  const void *owner; /* may be NULL */
  span name;         /* the map keeps no copy of the text */
  void *object;
};

struct map {
  struct map_entry *entries;
  size_t count, capacity;
};

PRIVATE uint64_t map_hash(uint64_t seed, span text);

/* The object with this name, or NULL. */
PRIVATE void *map_find(const struct map *map, const void *owner, span name);

/* Add an object under a name that is free. Returns false if memory ran out. */
PRIVATE bool map_add(struct map *map, const void *owner, span name,
                     void *object);

PRIVATE void map_free(struct map *map);

#endif
