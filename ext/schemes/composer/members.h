/* COMPOSER: the versions and constraints of composer/semver 3.3.
 *
 *     branch  = "dev-" name | "master" | "trunk" | "default"
 *     release = ["v"] numbers [sep] [word {[.-] N}] [[.-] "dev"] ["+" name]
 *     line    = ["v"] N {"." place} [.-] "dev" ["+" name]
 *
 * A release has one to four numbers, unless the first has four digits or more.
 * Then it is a date, which has any count of them, split by `.`, `:` or `-`. A
 * line, such as 2.1.x-dev, has up to four places, and x or * in at least one.
 */
#ifndef VERSIONS_COMPOSER_MEMBERS_H
#define VERSIONS_COMPOSER_MEMBERS_H

#include "../../range/notation.h"

#define COMPOSER_PLACES 4
#define COMPOSER_DATE_DIGITS 4

/* The ranks of its tokens. Each is less than RANK_NUMBER, since a further
 * number outranks any suffix: 1-p1 < 1.0.0.1. */
enum composer_rank {
  COMPOSER_BRANCH = '#',
  COMPOSER_DEV = '$',
  COMPOSER_ALPHA = '%',
  COMPOSER_BETA = '&',
  COMPOSER_RC = '(',
  COMPOSER_STABLE = RANK_END, /* so nothing after the word `stable` counts */
  COMPOSER_PATCH = '*',
};

struct composer_word {
  const char *spelling, *normal_form;
  enum composer_rank rank;
};

/* A version, taken apart. What it lacks is empty. */
struct composer {
  span branch;
  span places;  /* the numbers and any x, with the marks between them */
  span numbers; /* those before the first x */
  span suffix;  /* the word, its numbers and the dev */
  const struct composer_word *word; /* or NULL */
  span word_numbers;
  bool dev;
  span build;
};

static inline bool composer_is_line(const struct composer *version) {
  return version->numbers.end != version->places.end;
}

/* Read a trimmed text. Returns false, and fills the error, if it is no version.
 */
PRIVATE bool composer_read(span text, struct composer *version,
                           struct syntax_error *error);

/* The same for a valid version. */
PRIVATE struct composer composer_parts_of(span text);

/* Is the text letters, digits and `._-/+`, at least one? */
PRIVATE bool composer_is_name(span text);

/* Consume a number, or x or *, and the mark before it. */
PRIVATE span composer_next_place(span *places);

/* The members of struct scheme. */
PRIVATE const struct syntax composer_syntax;
PRIVATE bool composer_step(struct stream *stream);
PRIVATE int composer_compare(const struct scheme *scheme, span a, span b);
PRIVATE int composer_compare_ordered(const struct scheme *scheme, span a,
                                     span b);
PRIVATE const struct notation composer_notation;

#endif
