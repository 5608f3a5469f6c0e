/* Package URLs, read for matching against advisories:
 *
 *     "pkg:" type "/" path ["@" version] ["?" qualifiers] ["#" subpath] */
#ifndef VERSIONS_PURL_H
#define VERSIONS_PURL_H

#include "ecosystem.h"

/* What it lacks is empty. All zeros is ready to be read into, again and again.
 */
struct purl {
  const struct ecosystem *ecosystem; /* NULL if we know none for it */
  span release;
  struct buffer package, version;
  struct problem problem; /* with an empty message if there is none */
  struct buffer scratch;
  struct arena texts;
};

static inline bool purl_starts(span text) {
  return text_skip_name(&text, "pkg:");
}

/* Read a trimmed text, with a version for where it has none. Returns false if
 * memory ran out. */
PRIVATE bool purl_read(struct purl *purl, span text, span version);

PRIVATE void purl_free(struct purl *purl);

#endif
