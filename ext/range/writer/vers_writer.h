/* Writing a range as a vers, in canonical form. */
#ifndef VERSIONS_VERS_WRITER_H
#define VERSIONS_VERS_WRITER_H

#include "../range.h"

/* Fill a buffer with a vers that admits the same plain versions as a parsed
 * range, and every version of it. The scheme must have a type. The range is
 * made a set. Fails if that is empty, or if no vers can do both. */
PRIVATE bool write_vers(struct buffer *out, struct range *range,
                        struct problem *problem);

#endif
