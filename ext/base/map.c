#include "map.h"

#include "memory.h"

/* FNV-1a. */
uint64_t map_hash(uint64_t seed, span text) {
  uint64_t hash = seed * UINT64_C(0x9E3779B97F4A7C15);
  for (; !span_empty(text); text.at++) {
    hash = (hash ^ (unsigned char)*text.at) * UINT64_C(0x100000001B3);
  }
  return hash ^ hash >> 32;
}

/* The entry with this name, or else the free one where it belongs. */
static struct map_entry *find_slot(const struct map *map, const void *owner,
                                   span name) {
  ASSERT(map->count < map->capacity);
  for (size_t i = (size_t)map_hash((uintptr_t)owner, name);; i++) {
    struct map_entry *entry = &map->entries[i & (map->capacity - 1)];
    if (!entry->object ||
        (entry->owner == owner && text_compare_bytes(entry->name, name) == 0)) {
      return entry;
    }
  }
}

void *map_find(const struct map *map, const void *owner, span name) {
  return map->count > 0 ? find_slot(map, owner, name)->object : NULL;
}

static bool map_grow(struct map *map) {
  struct map grown = {NULL, map->count, map->capacity ? 2 * map->capacity : 2};
  grown.entries = memory_resize(NULL, grown.capacity * sizeof *grown.entries);
  if (!grown.entries) return false;
  memset(grown.entries, 0, grown.capacity * sizeof *grown.entries);
  for (size_t i = 0; i < map->capacity; i++) {
    const struct map_entry *entry = &map->entries[i];
    if (entry->object) *find_slot(&grown, entry->owner, entry->name) = *entry;
  }
  map_free(map);
  *map = grown;
  return true;
}

bool map_add(struct map *map, const void *owner, span name, void *object) {
  ASSERT(object && !map_find(map, owner, name));
  if (2 * map->count >= map->capacity && !map_grow(map)) return false;
  *find_slot(map, owner, name) = (struct map_entry){owner, name, object};
  map->count++;
  return true;
}

void map_free(struct map *map) {
  memory_free(map->entries);
  *map = (struct map){0};
}
