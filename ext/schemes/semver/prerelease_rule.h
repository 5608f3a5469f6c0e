/* The pre-release rule of NPM and CARGO, and its exact algebra. */
#ifndef VERSIONS_PRERELEASE_RULE_H
#define VERSIONS_PRERELEASE_RULE_H

#include "family.h"

#define LEAST_PRERELEASE "0.0.0-0"

/* The filter of a range under the rule. */
PRIVATE bool prerelease_rule_admits(const struct range *range,
                                    const struct bound *version);

/* The align() of a prerelease_rule. */
PRIVATE bool prerelease_rule_align(struct range *range);

/* For its write(): `both` stands between two terms, and `either` between two
 * alternatives. It is NULL in a notation that has only one. */
PRIVATE const char *prerelease_rule_write(struct buffer *out,
                                          const struct range *range,
                                          const char *both, const char *either);

#endif
