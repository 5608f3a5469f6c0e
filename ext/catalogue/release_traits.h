/* What a publisher meant by a version. These are guesses, and free to improve:
 * nothing that is stored may depend on them. */
#ifndef VERSIONS_RELEASE_TRAITS_H
#define VERSIONS_RELEASE_TRAITS_H

#include "../core/epoch_and_numbers.h"

struct release_traits {
  const struct scheme *scheme;
  span text;
  struct epoch_and_numbers leading; /* after any prefix */
  bool stable;
  bool dated;
  span flavour;
  span
      undecorated; /* without a prefix or noise, if the scheme can order that */
  span final_release; /* of a pre-release: the release that it leads up to, or
                         empty */

  struct buffer flavour_text, undecorated_text;
  char storage[2][64];
};

/* Read an ORDERED version. The intent points into the text and into itself.
 * Returns false if memory ran out. Close it in any case. */
PRIVATE bool release_traits_read(struct release_traits *traits,
                                 const struct scheme *scheme, span text);
PRIVATE void release_traits_free(struct release_traits *traits);

#endif
