/* ALPINE: the versions of apk-tools 3, in lower case.
 *
 *     N {"." N} {letter N {"." N}} [letter]
 *       {"_" suffix [N]} ["~" hash] ["-r" N] */
#ifndef VERSIONS_ALPINE_MEMBERS_H
#define VERSIONS_ALPINE_MEMBERS_H

#include "../../core/syntax.h"
#include "../../range/parse.h"

PRIVATE const struct syntax alpine_syntax, gentoo_syntax;
PRIVATE const struct notation alpine_notation;

/* The rest is what GENTOO shares with it. */

/* Consume the word of a suffix, and return its place. The first few are less
 * than the end of a version. */
PRIVATE unsigned alpine_take_suffix(span *rest);
#define PRERELEASE_SUFFIXES 4

/* Read a version for all that begin with its items. */
PRIVATE operand_reader alpine_read_prefix;

/* Members of struct notation and of struct scheme. */
PRIVATE void alpine_series(struct buffer *out, const struct scheme *scheme,
                           span version, bool upper);
PRIVATE void alpine_items(const struct scheme *scheme, span text,
                          struct buffer *items);
PRIVATE void alpine_split(const struct scheme *scheme, span text, span *values);
PRIVATE enum quality alpine_quality(const struct scheme *scheme, span text);

enum {
  ALPINE_UPSTREAM = LEADING_PART_COUNT,
  ALPINE_LETTER,
  ALPINE_SUFFIX,
  ALPINE_HASH,
  ALPINE_REVISION,
  ALPINE_PART_COUNT,
};

PRIVATE const struct part alpine_parts[ALPINE_PART_COUNT + 1];

#define ALPINE_MEMBERS                                                         \
  .check = syntax_check, .items = alpine_items, .parts = alpine_parts,         \
  .split = alpine_split, .quality = alpine_quality,                            \
  .releases_have_hashes = true

#endif
