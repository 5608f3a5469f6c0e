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
                           const char **step);

/* Set *wins if an ORDERED version is stable, and would rather be named as the
 * newest than the best so far, which may be empty. An undated one comes first,
 * then the one with higher numbers, then one without a flavour, and then the
 * later. Returns false if memory ran out. */
PRIVATE bool judge_newest(const struct scheme *scheme, span version, span best,
                          bool *wins);

/* Add a key that orders versions by their heads alone. */
PRIVATE void judge_numbers_key(struct buffer *out,
                               const struct release_traits *traits);

/* Add a name that versions share if they are on the same line, which is a
 * flavour and a style of numbering, and have the same first `count` numbers. */
PRIVATE void judge_series(struct buffer *out,
                          const struct release_traits *traits, size_t count);

/* The version that a requirement puts to use whatever else is published, or
 * else an empty text. */
PRIVATE span judge_named(const struct range *requirement);

#endif
