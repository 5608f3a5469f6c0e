/* What a publisher meant by a version. These are guesses, and free to improve:
 * nothing that is stored may depend on them. */
#ifndef VERSIONS_INTENT_H
#define VERSIONS_INTENT_H

#include "../core/head.h"

struct intent {
  const struct scheme *scheme;
  span text;
  struct head head; /* after any prefix */
  bool stable;
  bool dated;
  span flavour;
  span plain; /* without a prefix or noise, if the scheme can order that */
  span stem;  /* of a pre-release: the release that it leads up to, or empty */

  struct buffer flavour_text, plain_text;
  char storage[2][64];
};

/* Read an ORDERED version. The intent points into the text and into itself.
 * Returns false if memory ran out. Close it in any case. */
PRIVATE bool intent_open(struct intent *intent, const struct scheme *scheme,
                         span text);
PRIVATE void intent_close(struct intent *intent);

#endif
