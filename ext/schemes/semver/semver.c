/* SEMVER, whose ranges are in the common notation. */
#include "family.h"

#include "../list.h"

static const struct notation semver_notation = {
    SEMVER_NOTATION,
    .normalize = semver_normalize,
};

PRIVATE_DATA const struct scheme semver_scheme = {
    .name = "SEMVER",
    .types = {"semver", "hex", "swift"},
    SEMVER_MEMBERS,
    .notation = &semver_notation,
};
