/* Under a scheme in which any text is a version, a range in some other notation
 * would pass for one, and quietly match nothing. These tell the two apart. Each
 * returns why the text is refused, or NULL. */
#ifndef VERSIONS_LOOKALIKE_H
#define VERSIONS_LOOKALIKE_H

#include "../base/text.h"

/* For any version within a range. The text is not empty. */
PRIVATE const char *lookalike_bound(span text);

/* Further, for a version that is the whole range. */
PRIVATE const char *lookalike_bare(span text);

/* For a bare version, in a scheme whose bounds may be any valid version. */
PRIVATE const char *lookalike_requirement(span text);

#endif
