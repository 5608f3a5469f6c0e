/* Judgements between versions, of one scheme, by what their publishers meant.
 */
#ifndef VERSIONS_JUDGEMENT_H
#define VERSIONS_JUDGEMENT_H

#include "../range/range.h"
#include "release_traits.h"

/* Given two ORDERED versions, set *step to major, minor, patch or other if `to`
 * is stable, later, and of the same flavour and style of numbering. Otherwise
 * set it to NULL. Returns false if memory ran out. */
PRIVATE bool judge_upgrade(const struct scheme *scheme, span from, span to,
                           bool only_stable, const char **step);

/* Set *wins if an ORDERED version is stable, and is newer than the best so far,
 * which may be empty. The tests, in order: a version beats one on a dated
 * line, higher numbers beat lower ones, no flavour beats a flavour, and then
 * the scheme's order decides. Returns false if memory ran out. */
PRIVATE bool judge_newest(const struct scheme *scheme, span version, span best,
                          bool *wins);

/* Add a key that orders versions by their epoch and leading numbers alone. */
PRIVATE void judge_numbers_key(struct buffer *out,
                               const struct release_traits *traits);

/* Add a name that versions share if they are on the same line, which is a
 * flavour and a style of numbering, and have the same first `count` numbers. */
PRIVATE void judge_series(struct buffer *out,
                          const struct release_traits *traits, size_t count);

/* The version that a requirement selects whatever else is published, such as
 * 1.2 for [1.2]. It is empty if the choice depends on what is published. */
PRIVATE span judge_named(const struct range *requirement);

#endif
