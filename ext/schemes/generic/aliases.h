/* The words that a user's scheme reads as others, on top of GENERIC. They are
 * that scheme's `rules`. GENERIC itself has none. */
#ifndef VERSIONS_ALIASES_H
#define VERSIONS_ALIASES_H

#include "../../base/problem.h"

#define MAX_ALIASES 128
#define MAX_ALIAS_SIZE 64

/* Both are in lower case. An empty meaning drops the word. */
struct alias {
  char word[MAX_ALIAS_SIZE + 1];
  char meaning[MAX_ALIAS_SIZE + 1];
};

/* All zeros is an empty list. */
struct aliases {
  size_t count;
  struct alias list[MAX_ALIASES];
};

PRIVATE bool aliases_add(struct aliases *aliases, span word, span meaning,
                         struct problem *problem);

/* What a word is read as. That is itself, unless it is listed. */
PRIVATE span aliases_meaning(const struct aliases *aliases, span word);

/* Do two lists read every word alike? Either may be NULL, for none. */
PRIVATE bool aliases_equal(const struct aliases *a, const struct aliases *b);

#endif
