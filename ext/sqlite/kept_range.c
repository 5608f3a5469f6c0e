#include "kept_range.h"

void kept_range_return(void *kept) {
  struct registry *registry = ((struct kept_range *)kept)->registry;
  kept_range_free(registry->reusable_range);
  registry->reusable_range = kept;
}

struct kept_range *kept_range_take(struct call *call, int i) {
  span text;
  if (!arg_range_text(call, i, &text)) return NULL;
  struct kept_range *kept = call->registry->reusable_range;
  call->registry->reusable_range = NULL;
  if (!kept) {
    kept = sqlite3_malloc(sizeof *kept);
    if (!kept) {
      problem_no_memory(&call->problem);
      return NULL;
    }
    *kept = (struct kept_range){.registry = call->registry};
  }
  struct range *range = &kept->range;
  if ((range->scheme && range_suits_call(range, call) &&
       text_same(buffer_span(&range->source), text)) ||
      call_parse_range(call, text, range)) {
    return kept;
  }
  kept_range_free(kept);
  return NULL;
}
