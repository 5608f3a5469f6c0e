/* Sort keys: ASCII whose byte order is the order of compare_versions(). Users
 * store them, so no byte of one may change: see docs/key-format.md. */
#ifndef VERSIONS_KEY_H
#define VERSIONS_KEY_H

#include "scheme.h"

#define KEY_FORMAT 1

/* The letter before a number of 2 to MAX_LETTER_LENGTH digits, from A to Y. */
#define MAX_LETTER_LENGTH 26

static inline char key_length_letter(size_t length) {
  return (char)('A' + length - 2);
}

/* Add the tokens that are left in a stream, and its end. */
PRIVATE void key_write_stream(struct buffer *out, struct stream *stream);

/* Add the tokens of a text, closed by the rank given: see edge_stream.h. */
PRIVATE void key_write_edge(struct buffer *out, const struct scheme *scheme,
                            span text, char end_rank);

/* Add the key of any trimmed text, from its tokens alone. This defines it. */
PRIVATE void key_write_plainly(struct buffer *out, const struct scheme *scheme,
                               span text);

/* Add the key of any trimmed text. */
static inline void key_write(struct buffer *out, const struct scheme *scheme,
                             span text) {
  ASSERT(span_size(text_trim(text)) == span_size(text));
  if (!scheme->fast.key || !scheme->fast.key(scheme, text, out)) {
    key_write_plainly(out, scheme, text);
  }
}

#endif
