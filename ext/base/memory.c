#include "memory.h"

#include <stdlib.h>

static struct allocator allocator = {realloc, free};

void memory_adopt(struct allocator host) {
  allocator = host;
}

void *memory_resize(void *block, size_t size) {
  return allocator.resize(block, size);
}

void memory_free(void *block) {
  allocator.release(block);
}
