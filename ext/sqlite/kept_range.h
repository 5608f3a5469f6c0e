/* The parsed range that a connection keeps from one row to the next. */
#ifndef VERSIONS_KEPT_RANGE_H
#define VERSIONS_KEPT_RANGE_H

#include "call.h"

/* Was the range parsed with the scheme and the options of this call? */
static inline bool range_suits_call(const struct range *range,
                                    const struct call *call) {
  return range->scheme == call->scheme &&
         options_pack(range->options) == options_pack(call->options);
}

/* Is there a kept range, which was parsed so from this text? */
static inline bool kept_range_matches(const struct kept_range *kept,
                                      const struct call *call, span text) {
  return kept && range_suits_call(&kept->range, call) &&
         text_same(buffer_span(&kept->range.source), text);
}

/* Take the registry's range, or else a new one, and parse a text into it
 * unless it is there already. Returns NULL if there is a problem. */
PRIVATE struct kept_range *kept_range_take(struct call *call, span text);

/* Give a range back to the registry. This also serves as a destructor. */
PRIVATE void kept_range_return(void *kept);

#endif
