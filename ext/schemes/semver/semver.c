/* SEMVER, whose ranges are in the common notation. */
#include "family.h"

#include "../list.h"

static const struct style semver_style = {
    BRACKET_TERMS, .pin = "[%v]", .everything = "(,)",
    .either = ",", .floor = "-0",
};

static const struct notation semver_notation = {
    .style = &semver_style,
    SEMVER_NOTATION,
    .normalize = semver_normalize,
};

PRIVATE_DATA const struct scheme semver_scheme = {
    .name = "SEMVER",
    .types = {"semver", "hex", "swift"},
    SEMVER_MEMBERS,
    .is_strict = semver_is_strict,
    .print = semver_print,
    .notation = &semver_notation,
};
