/* A set from a package's versions, of which some are members. Each run of
 * members reaches up to the next version that is none, as in an advisory. All
 * zeros is a list without versions. */
#ifndef VERSIONS_RUNS_H
#define VERSIONS_RUNS_H

#include "range.h"

struct runs {
  struct buffer versions;
  struct arena texts;
};

/* Add an ORDERED version. Returns false if memory ran out. */
PRIVATE bool runs_add(struct runs *runs, const struct scheme *scheme,
                      span version, bool is_member);

/* Fill a set that was just reset, which borrows the texts. There must be a
 * version. Returns false if memory ran out. */
PRIVATE bool runs_make_set(struct runs *runs, struct range *set);

PRIVATE void runs_free(struct runs *runs);

#endif
