/* An OSV record as rows: for each package, one for each disjoint interval, and
 * a last one for every version if anything about it could not be read. */
#ifndef VERSIONS_OSV_H
#define VERSIONS_OSV_H

#include "affected.h"
#include "ecosystem.h"

/* What it lacks is empty. */
struct osv_package {
  const struct ecosystem *known; /* NULL if the ecosystem is not ours */
  span ecosystem, release, name;
};

struct osv_row {
  struct osv_package package;
  span range, fixed, problem;
};

/* All zeros is ready to be read into, again and again. */
struct osv {
  span id;
  struct buffer rows; /* struct osv_row */

  struct buffer entries, scratch;
  struct affected affected;
  struct arena texts;
};

/* Read a record, which the rows may point into. `source` is for messages. */
PRIVATE bool osv_read(struct osv *osv, const struct json *record, span source,
                      struct problem *problem);

PRIVATE void osv_free(struct osv *osv);

#endif
