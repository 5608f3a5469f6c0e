/* How the producers of SBOMs really write purls. Each function undoes one
 * habit. */
#ifndef VERSIONS_PRODUCERS_H
#define VERSIONS_PRODUCERS_H

#include "purl_fields.h"

/* Does a text stand where a version should, without being one? */
PRIVATE bool producers_is_placeholder(span version);

/* Each of these corrects the package or the version of a purl. */
PRIVATE void producers_add_epoch(struct purl *purl);
PRIVATE void producers_cut_gem_platform(struct purl *purl);
PRIVATE void producers_read_go_release(struct purl *purl);
PRIVATE void producers_join_go_subpath(struct purl *purl, span item_name);
PRIVATE void producers_use_source(struct purl *purl);

/* The release of a distribution's package, or an empty text. */
PRIVATE span producers_find_release(struct purl *purl,
                                    const struct purl_context *context);

#endif
