/* The one form in which a set is shown. Users store its text, so these rules
 * are frozen: docs/set-format.md has them. */
#ifndef VERSIONS_TIDY_H
#define VERSIONS_TIDY_H

#include "range.h"

/* Drop from a merged set what says nothing: an interval or a gap that holds no
 * version, and a second list where one will do. The set keeps its versions, and
 * is empty if the order knows that it has none. Returns false if memory ran
 * out.
 */
PRIVATE bool range_tidy(struct range *set);

/* The same, but leave it with a list for each kind. */
PRIVATE bool range_tidy_split(struct range *set);

#endif
