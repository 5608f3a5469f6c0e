#include "pool.h"

#include "memory.h"

#include <string.h>

/* Comes before each object. The integer is there to align the object. */
union pool_block {
  union pool_block *older;
  /* cppcheck-suppress unusedStructMember */
  uint64_t alignment;
};

void *pool_new(struct pool *pool, size_t size) {
  union pool_block *block = memory_resize(NULL, sizeof *block + size);
  if (!block) return NULL;
  block->older = pool->newest;
  pool->newest = block;
  pool->size += size;
  return memset(block + 1, 0, size);
}

void pool_free(struct pool *pool) {
  while (pool->newest) {
    union pool_block *older = pool->newest->older;
    memory_free(pool->newest);
    pool->newest = older;
  }
  pool->size = 0;
}
