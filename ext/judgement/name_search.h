/* Finding each place where a text has a package's name, in linear time, by the
 * method of Knuth, Morris and Pratt. Case is ignored, and the marks - _ and .
 * are alike, because a wheel of zope.interface is called zope_interface. */
#ifndef VERSIONS_NAME_SEARCH_H
#define VERSIONS_NAME_SEARCH_H

#include "../base/buffer.h"

struct name_search {
  span name;
  span rest; /* of the text. After a match, it starts where the name ends */
  size_t
      matched; /* how many bytes of the name the text before `rest` ends with */

  /* A size_t for each byte of the name: how much still matches if the byte
   * after it does not. */
  struct buffer fallbacks;
};

/* Start a search for a name that is not empty. Returns false if memory ran out.
 * The search must be freed either way. */
PRIVATE bool name_search_start(struct name_search *search, span text,
                               span name);

/* Go on to the end of the next match. Is there one? */
PRIVATE bool name_search_next(struct name_search *search);

PRIVATE void name_search_free(struct name_search *search);

#endif
