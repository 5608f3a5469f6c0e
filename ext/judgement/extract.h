/* Finding the version in a tag, in the name of a file, or in a banner such as
 * `nginx/1.25.3 (Ubuntu)`. */
#ifndef VERSIONS_EXTRACT_H
#define VERSIONS_EXTRACT_H

#include "../base/buffer.h"

/* Set *version to a part of the text, which is empty if it has no version. The
 * name may be empty. If the text has it, the version is looked for after it.
 * Takes linear time. Returns false if memory ran out. */
PRIVATE bool extract_version(span text, span name, span *version);

/* Is the text only numbers and commas, as in Windows's `3, 1, 4, 0`? If so,
 * fill a buffer with those numbers, and dots between them. */
PRIVATE bool extract_comma_numbers(struct buffer *out, span text);

#endif
