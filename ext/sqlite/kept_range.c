#include "kept_range.h"

void kept_range_return(void *kept) {
  struct registry *registry = ((struct kept_range *)kept)->registry;
  kept_range_free(registry->reusable_range);
  registry->reusable_range = kept;
}

struct kept_range *kept_range_take(struct call *call, span text) {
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
  if (kept_range_matches(kept, call, text) ||
      call_parse_range(call, text, &kept->range)) {
    return kept;
  }
  kept_range_free(kept);
  return NULL;
}
