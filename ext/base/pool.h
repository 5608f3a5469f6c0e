/* Objects of any type that are all freed at once. All zeros is an empty pool.
 */
#ifndef VERSIONS_POOL_H
#define VERSIONS_POOL_H

#include "base.h"

struct pool {
  union pool_block *newest;
  size_t size; /* of all its objects */
};

/* A new object of all zeros, or NULL if memory ran out. */
PRIVATE void *pool_new(struct pool *pool, size_t size);

PRIVATE void pool_free(struct pool *pool);

#endif
