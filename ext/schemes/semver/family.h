/* SemVer 2.0.0, read leniently, for the schemes in this folder:
 *
 *     [v] number [. number [. number]] [- identifiers] [+ identifiers]
 *
 * NUGET allows a fourth number, and its words ignore case. In PUB and JULIA the
 * build counts: see builds.h. */
#ifndef VERSIONS_FAMILY_H
#define VERSIONS_FAMILY_H

#include "../../base/number.h"
#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"

#define LEAST_PRERELEASE "0.0.0-0"

/* A valid version, taken apart. What it lacks is empty. */
struct semver {
  span numbers; /* with the dots between them */
  span prerelease, build;
};

PRIVATE struct semver semver_read(span text);

static inline bool semver_is_release(span text) {
  while (!span_empty(text) && *text.at != '-' && *text.at != '+') text.at++;
  return byte_at(text, 0) != '-';
}

/* Consume an identifier, and the dot after it. */
PRIVATE span semver_next_identifier(span *identifiers);

PRIVATE const struct syntax semver_syntax, nuget_syntax, julia_syntax;

/* NUGET's `rules`. The others have none. */
struct semver_rules {
  bool fold;
};

static inline bool semver_folds(const struct scheme *scheme) {
  return scheme->rules && ((const struct semver_rules *)scheme->rules)->fold;
}

/* The ranks of tokens. */
enum {
  SEMVER_LOWER = '$', /* a pre-release follows */
  SEMVER_WORD = '_',
};

static inline void semver_push_identifier(struct stream *stream, span text) {
  if (text_is_digits(text)) {
    push_number(stream, text);
  } else {
    push_word(stream, SEMVER_WORD, text, semver_folds(stream->scheme));
  }
}

enum {
  SEMVER_PRERELEASE = LEADING_PART_COUNT,
  SEMVER_BUILD,
  SEMVER_PART_COUNT,
};

#define SEMVER_PARTS                                                           \
  LEADING_PARTS, {.name = "prerelease", .alias = "qualifier"}, {               \
    .name = "build"                                                            \
  }

PRIVATE const struct part semver_parts[SEMVER_PART_COUNT + 1];

/* The members of struct scheme. */
PRIVATE int semver_compare(const struct scheme *scheme, span a, span b);
PRIVATE bool semver_step(struct stream *stream);
PRIVATE void semver_items(const struct scheme *scheme, span text,
                          struct buffer *items);
PRIVATE void semver_split(const struct scheme *scheme, span text, span *values);
PRIVATE enum quality semver_quality(const struct scheme *scheme, span text);
PRIVATE bool semver_is_strict(span text);
PRIVATE void semver_print(struct buffer *out, span text);
PRIVATE void semver_print_without_build(struct buffer *out, span text);

/* Add any identifiers after a mark, and their numbers without leading zeros. */
PRIVATE void semver_print_identifiers(struct buffer *out, char mark,
                                      span identifiers);

/* The quality of a pre-release. Its text includes the dash, if it has one. */
PRIVATE enum quality semver_prerelease_quality(const struct scheme *scheme,
                                               span prerelease);

/* Is no number among some identifiers written like 01? */
PRIVATE bool semver_lacks_leading_zeros(span identifiers);

/* The members of struct notation. */
PRIVATE operand_reader semver_operand;
PRIVATE void semver_normalize(struct buffer *out, span version, size_t least);
PRIVATE void semver_first_after(struct buffer *out, const struct bound *bound,
                                bool prerelease);
PRIVATE void semver_series(struct buffer *out, const struct scheme *scheme,
                           span version, bool upper);

/* What the initialisers of those that ignore the build have in common. */
#define SEMVER_ORDER                                                           \
  .check = syntax_check, .step = semver_step, .items = semver_items,           \
  .take_epoch = take_leading_v, .releases_have_hashes = true,                  \
  .fast.takes_v = true, .fast.is_release = semver_is_release,                  \
  SYNTAX_FAST_PATHS(semver_compare)

/* The same for those that read a version just as SEMVER does. */
#define SEMVER_MEMBERS                                                         \
  SEMVER_ORDER, .syntax = &semver_syntax, .parts = semver_parts,               \
                .split = semver_split, .quality = semver_quality

/* The same for the notations of the whole family, and of those with SEMVER's
 * keys. */
#define SEMVER_FAMILY_NOTATION                                                 \
  .series = semver_series, .foreign_bare = foreign_syntax_in_bare
#define SEMVER_NOTATION                                                        \
  SEMVER_FAMILY_NOTATION, .operand = semver_operand,                           \
                          .first_after = semver_first_after

#endif
