#include "cache.h"

#include "../base/map.h"
#include "../base/memory.h"

#define BUCKETS 4096
#define SLOTS_IN_A_BUCKET 4
#define MAX_ENTRY_SIZE 4096
#define MAX_NOTED_VERSION 64

/* The intervals follow it, then the range's text, and then those of the bounds.
 * So a row that finds it reads a few lines of memory, side by side. */
struct cached_range {
  const struct scheme *scheme;
  uint64_t version_serial; /* of the version that `answer` is for, or 0 */
  uint32_t options;
  uint16_t text_size;
  uint8_t release_count, prerelease_count;
  bool split;
  uint8_t answer; /* whether that version is in the range, or NO_ANSWER */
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
  uint32_t random;

  /* The version that was asked about last. Its serial rises when it changes. */
  uint64_t version_serial;
  size_t version_size;
  char version[MAX_NOTED_VERSION];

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
  if (!cache) return NULL;
  memset(cache, 0, sizeof *cache);
  cache->used = 1;
  cache->version_serial = 1;
  return cache;
}

void range_key_finish(struct range_key *key, const struct scheme *scheme,
                      struct options options) {
  key->scheme = scheme;
  key->options = options_pack(options);
  key->hash = (uint32_t)map_hash((uintptr_t)scheme + key->options, key->text);
}

static const char *text_of_entry(const struct cached_range *entry) {
  return (const char *)(entry->intervals + entry->release_count +
                        entry->prerelease_count);
}

struct cached_range *range_cache_find(struct range_cache *cache,
                                      const struct range_key *key) {
  const struct cache_slot *bucket = cache->buckets[key->hash % BUCKETS];
  for (size_t i = 0; i < SLOTS_IN_A_BUCKET; i++) {
    if (bucket[i].hash != key->hash || bucket[i].entry == 0) continue;
    struct cached_range *entry = (void *)&cache->heap[bucket[i].entry];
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
  *entry =
      (struct cached_range){.scheme = key->scheme,
                            .options = key->options,
                            .text_size = (uint16_t)span_size(key->text),
                            .release_count = (uint8_t)releases,
                            .prerelease_count = (uint8_t)(count - releases),
                            .split = range->split};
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

/* A linear congruential generator. Only its high bits are of use. */
static uint32_t next_random(uint32_t last) {
  return last * 1664525 + 1013904223;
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
  /* Note the hash, in a slot that has no entry if there is one. Start at a
   * random one, or else two ranges could push each other out for ever. */
  cache->random = next_random(cache->random);
  size_t i = (cache->random >> 16) % SLOTS_IN_A_BUCKET;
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

static int work_out_answer(const struct cached_range *range, span version) {
  if (version_validity(range->scheme, version) != ORDERED) return NO_ANSWER;
  struct bound point = bound_at(range->scheme, version, EDGE_BEFORE);
  struct intervals releases =
      borrowed_list(range->intervals, range->release_count);
  struct intervals prereleases = borrowed_list(
      range->intervals + range->release_count, range->prerelease_count);
  return lists_contain(&releases, range->split ? &prereleases : NULL, &point);
}

int range_cache_answer(struct range_cache *cache, struct cached_range *range,
                       span version) {
  size_t size = span_size(version);
  if (size > MAX_NOTED_VERSION) return work_out_answer(range, version);
  if (!text_same(version, span_of(cache->version, cache->version_size))) {
    memcpy(cache->version, version.at, size);
    cache->version_size = size;
    cache->version_serial++;
  }
  if (range->version_serial != cache->version_serial) {
    range->version_serial = cache->version_serial;
    range->answer = (uint8_t)work_out_answer(range, version);
  }
  return range->answer;
}
