/* What we know of a package URL, as purl.c and producers.c fill it in. */
#ifndef VERSIONS_PURL_FIELDS_H
#define VERSIONS_PURL_FIELDS_H

#include "ecosystem.h"
#include "purl_text.h"

/* What an inventory says of an item beside its purl. Any may be empty. */
struct purl_context {
  span version; /* for a purl that has none */
  span name;
  span system; /* the inventory's operating system, such as debian-12.5 */
  span distro; /* the same as the user gave it, which counts for less */
  bool guess_release; /* from a version that ends like -1.el9 */
};

/* What it lacks is empty. All zeros is ready to be read into, again and again.
 */
struct purl {
  const struct ecosystem *ecosystem; /* NULL if we know none for it */
  span release;
  span package, version; /* to match, which may be those of its source */
  span installed_package, installed_version;
  bool names_source;
  bool is_valid; /* any problem is only that its version is no fixed release */
  struct problem problem; /* with an empty message if there is none */
  const char *cause;      /* its kind, in words that quote nothing, or NULL */
  struct purl_text text;
};

#endif
