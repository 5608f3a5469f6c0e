/* MAVEN: the order of ComparableVersion in Maven 3.8.7 to 3.9.16. */
#include "../list.h"
#include "dialect.h"

static const struct qualifier maven_qualifiers[] = {
    {"alpha", 0}, {"beta", 1},  {"milestone", 2},
    {"rc", 3},    {"cr", 3},    {"snapshot", 4},
    {"ga", 5},    {"final", 5}, {"release", 5},
    {"sp", 6},    {0},
};

PRIVATE_DATA const struct dialect maven_dialect = {
    .qualifiers = maven_qualifiers,
    .release = 5,
    .initials = true,
};

static const struct style maven_style = {
    BRACKET_TERMS, .pin = "[%v]",     .everything = "(,)",
    .either = ",", .floor = "-alpha",
};

static const struct notation maven_notation = {
    .style = &maven_style,
    DIALECT_NOTATION,
};

PRIVATE_DATA const struct scheme maven_scheme = {
    .name = "MAVEN",
    .types = {"maven"},
    .rules = &maven_dialect,
    DIALECT_MEMBERS,
    .notation = &maven_notation,
};
