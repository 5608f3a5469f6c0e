/* The words that publishers put in versions, beyond those that show a quality.
 */
#ifndef VERSIONS_WORDS_H
#define VERSIONS_WORDS_H

#include "../base/text.h"

enum word_kind {
  WORD_FLAVOUR,  /* any that is not listed: android, ce. A number only counts */
  WORD_PLATFORM, /* a flavour with its number: jre11, groovy-3.0 */
  WORD_UNSTABLE, /* it is not yet a release */
  WORD_COUNTER,  /* it counts the builds or fixes of one release */
  WORD_NOISE,    /* it says nothing */
  WORD_PREFIX,   /* it is noise, and may stand before the numbers */
};

PRIVATE enum word_kind word_kind_of(span word);

#endif
