/* Copies of text that stay where they are, and are all freed at once. All zeros
 * is an empty arena. */
#ifndef VERSIONS_ARENA_H
#define VERSIONS_ARENA_H

#include "buffer.h"

struct arena {
  struct chunk *newest;
  size_t used; /* of the newest chunk */
};

/* Point a text at a copy of it. Returns false if memory ran out. */
PRIVATE bool arena_copy(struct arena *arena, span *text);

/* Point a text at a copy of what a buffer holds, and empty the buffer. Returns
 * false, with an empty text, if either has run out of memory. */
PRIVATE bool arena_take(struct arena *arena, struct buffer *scratch,
                        span *text);

/* Drop the copies, and keep the memory of the latest for the next use. */
PRIVATE void arena_clear(struct arena *arena);

PRIVATE void arena_free(struct arena *arena);

#endif
