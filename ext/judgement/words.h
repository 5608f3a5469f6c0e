/* The words that publishers put in versions, beyond those that show a quality.
 */
#ifndef VERSIONS_WORDS_H
#define VERSIONS_WORDS_H

#include "../base/text.h"

enum word_kind {
  WORD_FLAVOUR,  /* any that is not listed: android, ce */
  WORD_PLATFORM, /* a flavour with its number: jre11, groovy-3.0 */
  WORD_UNSTABLE, /* it is not yet a release */
  WORD_COUNTER,  /* it counts the builds or fixes of one release */
  WORD_NOISE,    /* it adds nothing, as in 1.0.Final */
  WORD_PREFIX,   /* the same, and it may come first, as in v1.0 */
};

PRIVATE enum word_kind word_kind_of(span word);

/* If the text starts with the whole name of an architecture, such as x86_64,
 * consume and return that. */
PRIVATE span take_architecture(span *text);

#endif
