/* What the files of GENERIC share. */
#ifndef VERSIONS_GENERIC_MEMBERS_H
#define VERSIONS_GENERIC_MEMBERS_H

#include "../../core/qualifier.h"
#include "../../range/notation.h"
#include "aliases.h"

/* The places of the words that GENERIC knows. All but the last are those of
 * pre-releases, lowest first. They are written in keys. */
enum generic_place {
  GENERIC_TILDE,
  GENERIC_CANARY,
  GENERIC_DEV,
  GENERIC_EXPERIMENTAL,
  GENERIC_NEXT,
  GENERIC_NIGHTLY,
  GENERIC_SNAPSHOT,
  GENERIC_TEST,
  GENERIC_UNSTABLE,
  GENERIC_EA,
  GENERIC_ALPHA,
  GENERIC_BETA,
  GENERIC_MILESTONE,
  GENERIC_PRE,
  GENERIC_RC,
  GENERIC_RELEASE, /* ga, final and their like, which don't count */
  GENERIC_UNLISTED,
};

/* tail.c */

/* A walk along the tail: all that follows the leading numbers. */
struct generic_tail {
  span rest;
  const struct aliases *aliases; /* or NULL */
  bool started;                  /* a number, a word or a + has gone by */
};

/* A number, a word or a tilde. */
struct generic_item {
  span text;
  span meaning; /* the same, or else the word that an alias stands for */
  enum generic_place place;
};

/* The tail of a valid version. A word on its own is all tail. */
PRIVATE struct generic_tail generic_tail_of(const struct scheme *scheme,
                                            span text);

/* Consume the next item as it is written. Returns false if there is none. */
PRIVATE bool generic_next_item(struct generic_tail *tail,
                               struct generic_item *item);

/* The same, but pass over the items that don't count for the order. */
PRIVATE bool generic_next_significant(struct generic_tail *tail,
                                      struct generic_item *item);

/* The usual spelling of the words in a place. */
PRIVATE span generic_word(enum generic_place place);

/* order.c */
PRIVATE const struct syntax generic_syntax;
PRIVATE bool generic_step(struct stream *stream);
PRIVATE int generic_compare(const struct scheme *scheme, span a, span b);

/* ranges.c */
PRIVATE const struct notation generic_notation;

#endif
