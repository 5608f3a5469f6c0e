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
  bool on_dated_line; /* dated, in a style and a scheme that keep it apart */
  span flavour;
  span undecorated;   /* without `v`, `.Final` and the like, if that is valid */
  span final_release; /* 2.0 for 2.0-rc1. Empty for a release */

  struct buffer flavour_text, undecorated_text;
  char storage[2][64];
  struct dotted_room room;
};

/* Read an ORDERED version. The traits point into the text and into themselves,
 * so they must not be copied. Returns false if memory ran out. Free them in any
 * case. */
PRIVATE bool release_traits_read(struct release_traits *traits,
                                 const struct scheme *scheme, span text);
PRIVATE void release_traits_free(struct release_traits *traits);

#endif
