/* Lists of the words that a scheme ranks by name. */
#ifndef VERSIONS_QUALIFIER_H
#define VERSIONS_QUALIFIER_H

#include "../base/text.h"

/* Equal words share a place. A list ends with a NULL word. */
struct qualifier {
  const char *word;
  unsigned place;
};

/* The entry for a word, or NULL. To fold, the list must be in lower case. */
PRIVATE const struct qualifier *qualifier_find(const struct qualifier *list,
                                               span word, bool fold);

/* The first word that the list has in a place. */
PRIVATE span qualifier_name(const struct qualifier *list, unsigned place);

#endif
