/* Sort keys: ASCII whose byte order is the order of compare_versions(). Users
 * store them, so no byte of one may change: see docs/key-format.md. */
#ifndef VERSIONS_KEY_H
#define VERSIONS_KEY_H

#include "scheme.h"

#define KEY_FORMAT 1

/* Add the key of any trimmed text. */
PRIVATE void key_write(struct buffer *out, const struct scheme *scheme,
                       span text);

/* Add the tokens of a valid text: its key, less the standing that starts it. */
PRIVATE void key_write_tokens(struct buffer *out, const struct scheme *scheme,
                              span text, char end_rank);

#endif
