/* Package URLs, read for matching against advisories. */
#ifndef VERSIONS_PURL_H
#define VERSIONS_PURL_H

#include "purl_fields.h"

static inline bool purl_starts(span text) {
  return text_skip_name(&text, "pkg:");
}

/* Read a trimmed text. Returns false if memory ran out. */
PRIVATE bool purl_read(struct purl *purl, span text,
                       const struct purl_context *context);

static inline void purl_free(struct purl *purl) {
  purl_text_free(&purl->text);
}

#endif
