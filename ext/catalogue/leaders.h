/* The two versions of a group that a report may choose. */
#ifndef VERSIONS_LEADERS_H
#define VERSIONS_LEADERS_H

#include "../base/json.h"
#include "../core/scheme.h"

/* Both are spelled as they were given. All zeros is an empty group. */
struct leaders {
  span stable;  /* as version_newest() chooses it; empty if none is stable */
  span highest; /* as version_max() does */
};

/* Is there a value, and is it a version that the scheme can order? */
PRIVATE bool json_is_ordered(const struct json *value,
                             const struct scheme *scheme);

/* Add an ORDERED version to the group. Returns false if memory ran out. */
PRIVATE bool leaders_add(struct leaders *leaders, const struct scheme *scheme,
                         span spelling);

#endif
