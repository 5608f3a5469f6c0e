/* Which records are about the same flaw: those whose ids and aliases overlap,
 * directly or through others. */
#ifndef VERSIONS_FLAWS_H
#define VERSIONS_FLAWS_H

#include "../base/buffer.h"
#include "../base/json.h"

struct flaw_record {
  span id;
  size_t leader; /* the index of the flaw's record that has the least id */
};

/* Fill a buffer with a flaw_record for each member of an object, whose keys are
 * ids and whose values are lists of aliases. Returns false if memory ran out.
 */
PRIVATE bool flaws_group(const struct json *aliases_by_id,
                         struct buffer *records);

#endif
