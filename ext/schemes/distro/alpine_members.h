/* ALPINE: the versions of apk-tools 3, in lower case.
 *
 *     N {"." N} {letter N {"." N}} [letter]
 *       {"_" suffix [N]} ["~" hash] ["-r" N] */
#ifndef VERSIONS_ALPINE_MEMBERS_H
#define VERSIONS_ALPINE_MEMBERS_H

#include "../../core/syntax.h"
#include "../../range/parse.h"

PRIVATE const struct syntax alpine_syntax;
PRIVATE const struct notation alpine_notation;

#endif
