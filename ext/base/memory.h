/* Memory. It comes from the C library, unless the host hands over an allocator
 * of its own, which it does before anything is allocated. */
#ifndef VERSIONS_MEMORY_H
#define VERSIONS_MEMORY_H

#include "base.h"

struct allocator {
  void *(*resize)(void *block, size_t size); /* as realloc() */
  void (*release)(void *block);              /* as free() */
};

PRIVATE void memory_adopt(struct allocator host);

PRIVATE void *memory_resize(void *block, size_t size);
PRIVATE void memory_free(void *block);

#endif
