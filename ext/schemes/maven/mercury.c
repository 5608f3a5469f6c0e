/* MERCURY: MAVEN with snapshots first, and with the ranges of OSGi. */
#include "../list.h"
#include "dialect.h"

static const struct qualifier mercury_qualifiers[] = {
    {"snapshot", 0}, {"alpha", 1}, {"beta", 2}, {"milestone", 3},
    {"rc", 4},       {"cr", 4},    {"ga", 5},   {"final", 5},
    {"release", 5},  {"sp", 6},    {0},
};

static const struct dialect mercury_dialect = {
    .qualifiers = mercury_qualifiers,
    .release = 5,
    .initials = true,
};

static const struct style mercury_style = {
    BRACKET_TERMS,
    .pin = "[%v]",
    .everything = "(,)",
    .floor = "-SNAPSHOT",
};

static const struct notation mercury_notation = {
    .style = &mercury_style,
    DIALECT_NOTATION,
    .widen_bare = widen_to_minimum,
    .restriction = forbid_unions,
};

PRIVATE_DATA const struct scheme mercury_scheme = {
    .name = "MERCURY",
    .rules = &mercury_dialect,
    DIALECT_MEMBERS,
    .notation = &mercury_notation,
};
