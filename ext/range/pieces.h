/* Alternatives for a tool with a pre-release rule. There an alternative holds
 * the releases between its two bounds, but only the pre-releases of the numbers
 * that those name. So pre-releases are cut into pieces, one for each release,
 * and a piece joins an interval of releases that it touches.
 *
 * The order must be one that can align bounds. Each function returns false if
 * memory ran out. */
#ifndef VERSIONS_PIECES_H
#define VERSIONS_PIECES_H

#include "range.h"

/* No text that fits the limit of a range has so many. */
#define MAX_PIECES (MAX_RANGE_SIZE / 8)

/* Add the pieces of an interval to a list, until that has `most`. The set keeps
 * the texts of new bounds. */
PRIVATE bool pieces_cut(struct intervals *pieces, struct range *set,
                        struct interval interval, size_t most);

/* The same, but of many pieces only those that the interval's own bounds name.
 */
PRIVATE bool pieces_cut_ends(struct intervals *pieces, struct range *set,
                             struct interval interval);

/* Fill a list with the alternatives for some pieces, which are in order, and
 * for the releases of a split set. Every interval of those must hold one. */
PRIVATE bool pieces_join(struct intervals *alternatives, struct range *set,
                         const struct intervals *pieces);

#endif
