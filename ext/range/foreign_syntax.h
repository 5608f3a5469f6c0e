/* Under a scheme in which any text is a version, a range in some other notation
 * would pass for one, and quietly match nothing. These tell the two apart. Each
 * returns why the text is refused, or NULL. */
#ifndef VERSIONS_FOREIGN_SYNTAX_H
#define VERSIONS_FOREIGN_SYNTAX_H

#include "../base/text.h"

/* For any version within a range. The text is not empty. */
PRIVATE const char *foreign_syntax_in_bound(span text);

/* Further, for a version that is the whole range. */
PRIVATE const char *foreign_syntax_in_bare(span text);

/* For a bare version, in a scheme whose bounds may be any valid version. */
PRIVATE const char *foreign_syntax_in_requirement(span text);

#endif
