/* A version that an advisory gives as a bound. It is no wildcard and no floor,
 * and must read the same again when it is written in brackets. */
#ifndef VERSIONS_ADVISORY_BOUND_H
#define VERSIONS_ADVISORY_BOUND_H

#include "operand.h"

/* Make the bound just before a word. The notation may normalize the word first,
 * so that v1.2 becomes 1.2.0. */
PRIVATE bool advisory_bound_read(struct parser *parser, span word,
                                 struct bound *bound);

/* The same for a trimmed text on its own. The bound points into the range,
 * which is only for that. */
PRIVATE bool advisory_bound_parse(struct range *range,
                                  const struct scheme *scheme, span text,
                                  struct bound *bound, struct problem *problem);

#endif
