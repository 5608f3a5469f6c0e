/* How finished the publisher meant a version to be. Schemes build their own
 * reading from these pieces. */
#ifndef VERSIONS_QUALITY_H
#define VERSIONS_QUALITY_H

#include "scheme.h"

typedef enum quality quality_reader(const struct scheme *scheme, span text);

static inline enum quality quality_lower(enum quality a, enum quality b) {
  return a < b ? a : b;
}

PRIVATE const char *quality_name(enum quality quality);

/* What the word a, b or m stands for. Any other is a release. */
PRIVATE enum quality quality_of_initial(span word);

/* The lowest quality that a run of letters names, with or without initials. */
PRIVATE enum quality quality_of_words(span text, bool initials);

/* The same without initials, as a quality_reader. */
PRIVATE quality_reader quality_of_whole_words;

/* The quality in a scheme that has no pre-releases. */
PRIVATE quality_reader quality_always_release;

/* Does the text end like a deployed snapshot, 1.0-20080815.235653-15? */
PRIVATE bool quality_is_deployed(span text);

/* Split a version at its commit hashes, and return the lowest quality that the
 * reader finds in the rest. A deployed snapshot is a snapshot whatever its
 * words. */
PRIVATE enum quality quality_outside_hashes(const struct scheme *scheme,
                                            span text, quality_reader *read);

#endif
