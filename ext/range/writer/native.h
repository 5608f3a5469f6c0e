/* Writing a range for the scheme's own tool. */
#ifndef VERSIONS_NATIVE_H
#define VERSIONS_NATIVE_H

#include "../range.h"

/* Fill a buffer with a text that admits the same plain versions as a parsed
 * range, and no version outside it, as far as the tool can say that. The range
 * is made a set. Fails if that is empty, or has a gap that the tool can't say.
 */
PRIVATE bool write_native(struct buffer *out, struct range *range,
                          struct problem *problem);

#endif
