/* The text of a set. Users store it, so it is frozen: see docs/set-format.md.
 *
 *     set   = name "{" [list] [";" [list]] "}"
 *     list  = brackets, as brackets.c reads them
 *     bound = version | version "-!" | version "-*"
 *
 * A version that could be misread is percent-encoded. */
#ifndef VERSIONS_SET_TEXT_H
#define VERSIONS_SET_TEXT_H

#include "range.h"

/* What would be the name of a scheme if the text were a set: all before its
 * last opening brace. It is empty if there is none. */
PRIVATE span set_text_name(span text);

/* Read a text that has such a name under a scheme, whatever the name is. */
PRIVATE bool set_parse(struct range *set, const struct scheme *scheme,
                       struct options options, span text,
                       struct problem *problem);

/* Tidy a merged set, and fill a buffer with its text. Fails if that is too long
 * to be read again. */
PRIVATE bool set_write(struct buffer *out, struct range *set,
                       struct problem *problem);

#endif
