/* A growing array of bytes. All zeros is an empty buffer. When memory runs out
 * it sets `failed` and ignores what follows, so a writer checks once, at the
 * end. */
#ifndef VERSIONS_BUFFER_H
#define VERSIONS_BUFFER_H

#include "text.h"

struct buffer {
  void *data;
  size_t size, capacity;
  bool borrowed; /* data is the caller's array, not ours to free */
  bool failed;
};

/* A buffer that allocates nothing until it outgrows a local array. */
#define BUFFER_ON(array)                                                       \
  { .data = (array), .capacity = sizeof(array), .borrowed = true }

/* Make room for more bytes than fit. */
PRIVATE bool buffer_grow(struct buffer *buffer, size_t more);

PRIVATE void buffer_free(struct buffer *buffer);

/* Add one character, as UTF-8. A MALFORMED one is its byte again. */
PRIVATE void buffer_add_code(struct buffer *buffer, uint32_t code);

/* Add the text in lower case. */
PRIVATE void buffer_add_lower(struct buffer *buffer, span text);

/* Add the text with each %XX as its byte. Returns false, and stops, at a bad
 * escape. */
PRIVATE bool buffer_add_percent_decoded(struct buffer *buffer, span text);

/* The same, but it also refuses a NUL. */
PRIVATE bool buffer_add_unescaped(struct buffer *buffer, span text);

/* Add the text with %XX for each byte that is no ASCII letter or digit, and is
 * not among those to be kept. */
PRIVATE void buffer_add_percent_encoded(struct buffer *buffer, span text,
                                        const char *kept);

static inline void buffer_add(struct buffer *buffer, const void *bytes,
                              size_t size) {
  ASSERT(buffer->size <= buffer->capacity);
  if (size == 0) return;
  if (size <= buffer->capacity - buffer->size || buffer_grow(buffer, size)) {
    memcpy((char *)buffer->data + buffer->size, bytes, size);
    buffer->size += size;
  }
}

static inline void buffer_add_char(struct buffer *buffer, char c) {
  buffer_add(buffer, &c, 1);
}

static inline void buffer_add_span(struct buffer *buffer, span text) {
  buffer_add(buffer, text.at, span_size(text));
}

static inline void buffer_add_string(struct buffer *buffer, const char *text) {
  buffer_add(buffer, text, strlen(text));
}

/* For a buffer that is an array of one type: how many it has, and one of them.
 */
#define BUFFER_COUNT(buffer, type) ((buffer)->size / sizeof(type))
/* NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a type. */
#define BUFFER_AT(buffer, type, i) (((type *)(buffer)->data)[i])

static inline void buffer_add_pointer(struct buffer *buffer, void *pointer) {
  buffer_add(buffer, &pointer, sizeof pointer);
}

/* Empty the buffer, and keep its memory for the next use. */
static inline void buffer_clear(struct buffer *buffer) {
  buffer->size = 0;
  buffer->failed = false;
}

static inline span buffer_span(const struct buffer *buffer) {
  return span_of(buffer->data ? buffer->data : "", buffer->size);
}

#endif
