#include "arena.h"

#include "memory.h"

#define CHUNK_SIZE 1000

struct chunk {
  struct chunk *older;
  size_t size;
  char text[];
};

bool arena_copy(struct arena *arena, span *text) {
  size_t size = span_size(*text);
  if (!arena->newest || size > arena->newest->size - arena->used) {
    size_t room = size + CHUNK_SIZE;
    struct chunk *chunk = memory_resize(NULL, sizeof *chunk + room);
    if (!chunk) return false;
    *chunk = (struct chunk){arena->newest, room};
    *arena = (struct arena){chunk, 0};
  }
  char *copy = arena->newest->text + arena->used;
  if (size > 0) memcpy(copy, text->at, size);
  arena->used += size;
  *text = span_of(copy, size);
  return true;
}

bool arena_take(struct arena *arena, struct buffer *scratch, span *text) {
  *text = buffer_span(scratch);
  bool ok = !scratch->failed && arena_copy(arena, text);
  if (!ok) *text = span_from("");
  buffer_clear(scratch);
  return ok;
}

void arena_clear(struct arena *arena) {
  arena->used = 0;
  while (arena->newest && arena->newest->older) {
    struct chunk *older = arena->newest->older;
    arena->newest->older = older->older;
    memory_free(older);
  }
}

void arena_free(struct arena *arena) {
  arena_clear(arena);
  memory_free(arena->newest);
  arena->newest = NULL;
}
