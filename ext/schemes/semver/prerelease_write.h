/* Writing a range under the pre-release rule of NPM and CARGO. */
#ifndef VERSIONS_PRERELEASE_WRITE_H
#define VERSIONS_PRERELEASE_WRITE_H

#include "family.h"

/* For a write_split(): `both` stands between two terms, and `either` between
 * two alternatives. It is NULL in a notation that has only one. */
PRIVATE const char *prerelease_rule_write(struct buffer *out,
                                          struct range *range, const char *both,
                                          const char *either);

#endif
