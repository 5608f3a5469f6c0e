/* In a scheme where any text is a version, a range in another notation, such as
 * ^1.2, would be read as a version, and would silently match nothing. These
 * functions find such text. Each returns why it is refused, or NULL. */
#ifndef VERSIONS_FOREIGN_SYNTAX_H
#define VERSIONS_FOREIGN_SYNTAX_H

#include "../base/text.h"

#define NO_WILDCARD "is a wildcard that this scheme does not take here"

/* For any version within a range. The text is not empty. */
PRIVATE const char *foreign_syntax_in_bound(span text);

/* Further, for a version that is the whole range. */
PRIVATE const char *foreign_syntax_in_bare(span text);

/* For a bare version, in a scheme whose bounds may be any valid version. */
PRIVATE const char *foreign_syntax_in_requirement(span text);

#endif
