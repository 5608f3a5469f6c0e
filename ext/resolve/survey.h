/* The survey walks every offer, even of versions that will lose, breadth first.
 * It finds which key can offer which, each key's least depth, the keys that
 * relocations join, and the failures: an empty range fails a Maven build even
 * below a loser. */
#ifndef VERSIONS_SURVEY_H
#define VERSIONS_SURVEY_H

#include "offers.h"

/* Link the keys, and add to the failures. Of keys that are joined, only the
 * leader gets links. */
PRIVATE bool survey(struct graph *graph, struct node *root,
                    struct buffer *failures);

#endif
