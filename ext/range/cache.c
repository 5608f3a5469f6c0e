#include "cache.h"

#include "../base/map.h"
#include "../base/memory.h"

#define BUCKETS 4096
#define SLOTS_IN_A_BUCKET 4
#define MAX_ENTRY_SIZE 4096

/* The intervals follow it, then the range's text, and then those of the bounds.
 * So a row that finds it reads a few lines of memory, side by side. */
struct cached_range {
  const struct scheme *scheme;
  uint32_t options;
  uint16_t text_size;
  uint8_t release_count, prerelease_count;
  bool split;
  struct interval intervals[];
};

_Static_assert(MAX_ENTRY_SIZE / sizeof(struct interval) <= UINT8_MAX,
               "the counts fit");

struct cache_slot {
  uint32_t hash;
  uint32_t entry; /* its place in the heap, or 0 if it has only been seen */
};

struct range_cache {
  struct cache_slot buckets[BUCKETS][SLOTS_IN_A_BUCKET];
  size_t used;     /* of the heap, whose first word is no entry */
  uint64_t heap[]; /* the rest of the block */
};

#define HEAP_WORDS                                                             \
  ((RANGE_CACHE_SIZE - sizeof(struct range_cache)) / sizeof(uint64_t))

static void empty_cache(struct range_cache *cache) {
  memset(cache->buckets, 0, sizeof cache->buckets);
  cache->used = 1;
}

struct range_cache *range_cache_new(void) {
  struct range_cache *cache = memory_resize(NULL, RANGE_CACHE_SIZE);
  if (cache) empty_cache(cache);
  return cache;
}

struct range_key range_key_of(const struct scheme *scheme,
                              struct options options, span text) {
  uint32_t packed = options_pack(options);
  uint64_t hash = map_hash((uintptr_t)scheme + packed, text);
  return (struct range_key){scheme, text, packed, (uint32_t)hash};
}

static const char *text_of_entry(const struct cached_range *entry) {
  return (const char *)(entry->intervals + entry->release_count +
                        entry->prerelease_count);
}

const struct cached_range *range_cache_find(const struct range_cache *cache,
                                            const struct range_key *key) {
  const struct cache_slot *bucket = cache->buckets[key->hash % BUCKETS];
  for (size_t i = 0; i < SLOTS_IN_A_BUCKET; i++) {
    if (bucket[i].hash != key->hash || bucket[i].entry == 0) continue;
    const struct cached_range *entry =
        (const void *)&cache->heap[bucket[i].entry];
    if (entry->scheme == key->scheme && entry->options == key->options &&
        text_same(span_of(text_of_entry(entry), entry->text_size), key->text)) {
      return entry;
    }
  }
  return NULL;
}

static size_t size_of_list(const struct intervals *list) {
  size_t size = list->items.size;
  for (size_t i = 0; i < intervals_count(list); i++) {
    size += span_size(intervals_at(list, i)->lower.text) +
            span_size(intervals_at(list, i)->upper.text);
  }
  return size;
}

/* Copy a text to *end, and point it at the copy. */
static void copy_into_entry(span *text, char **end) {
  size_t size = span_size(*text);
  if (size > 0) memcpy(*end, text->at, size);
  *text = span_of(*end, size);
  *end += size;
}

static void fill_entry(struct cached_range *entry, const struct range_key *key,
                       const struct range *range) {
  size_t releases = range_count(range);
  size_t count = releases + intervals_count(&range->prereleases);
  *entry = (struct cached_range){key->scheme,
                                 key->options,
                                 (uint16_t)span_size(key->text),
                                 (uint8_t)releases,
                                 (uint8_t)(count - releases),
                                 range->split};
  char *end = (char *)(entry->intervals + count);
  span text = key->text;
  copy_into_entry(&text, &end);
  for (size_t i = 0; i < count; i++) {
    struct interval *interval = &entry->intervals[i];
    *interval = i < releases ? *range_interval(range, i)
                             : *intervals_at(&range->prereleases, i - releases);
    copy_into_entry(&interval->lower.text, &end);
    copy_into_entry(&interval->upper.text, &end);
  }
}

static void keep_range(struct range_cache *cache, struct cache_slot *slot,
                       const struct range_key *key, const struct range *range) {
  size_t size = sizeof(struct cached_range) + span_size(key->text) +
                size_of_list(&range->intervals) +
                size_of_list(&range->prereleases);
  size_t words = (size + sizeof(uint64_t) - 1) / sizeof(uint64_t);
  if (size > MAX_ENTRY_SIZE) return;
  if (words > HEAP_WORDS - cache->used) empty_cache(cache);
  fill_entry((void *)&cache->heap[cache->used], key, range);
  *slot = (struct cache_slot){key->hash, (uint32_t)cache->used};
  cache->used += words;
}

void range_cache_offer(struct range_cache *cache, const struct range_key *key,
                       const struct range *range) {
  if (range->filter.is_active) return;
  struct cache_slot *bucket = cache->buckets[key->hash % BUCKETS];
  for (size_t i = 0; i < SLOTS_IN_A_BUCKET; i++) {
    if (bucket[i].hash != key->hash) continue;
    keep_range(cache, &bucket[i], key, range);
    return;
  }
  /* Note the hash, in a slot that has no entry if there is one. */
  size_t i = key->hash / BUCKETS % SLOTS_IN_A_BUCKET;
  for (size_t tries = 1; tries < SLOTS_IN_A_BUCKET && bucket[i].entry;
       tries++) {
    i = (i + 1) % SLOTS_IN_A_BUCKET;
  }
  bucket[i] = (struct cache_slot){key->hash, 0};
}

static struct intervals borrowed_list(const struct interval *first,
                                      size_t count) {
  return (struct intervals){
      {.data = (void *)first, .size = count * sizeof *first, .borrowed = true},
      INTERVALS_SORTED};
}

bool cached_range_contains(const struct cached_range *range, span version) {
  struct bound point = bound_at(range->scheme, version, EDGE_BEFORE);
  struct intervals releases =
      borrowed_list(range->intervals, range->release_count);
  struct intervals prereleases = borrowed_list(
      range->intervals + range->release_count, range->prerelease_count);
  return lists_contain(&releases, range->split ? &prereleases : NULL, &point);
}
