#include "runs.h"

#include <stdlib.h>

struct marked_version {
  struct bound before;
  bool is_member;
};

bool runs_add(struct runs *runs, const struct scheme *scheme, span version,
              bool is_member) {
  if (!arena_copy(&runs->texts, &version)) return false;
  struct marked_version marked = {bound_at(scheme, version, EDGE_BEFORE),
                                  is_member};
  buffer_add(&runs->versions, &marked, sizeof marked);
  return !runs->versions.failed;
}

/* Of equal versions, a member comes first, and then the least spelling. */
static int compare_marked_versions(const void *left, const void *right) {
  const struct marked_version *a = left;
  const struct marked_version *b = right;
  int order = bound_compare(&a->before, &b->before);
  if (order == 0) order = ORDER(b->is_member, a->is_member);
  return order ? order : text_compare_bytes(a->before.text, b->before.text);
}

bool runs_make_set(struct runs *runs, struct range *set) {
  struct marked_version *all = runs->versions.data;
  size_t count = BUFFER_COUNT(&runs->versions, struct marked_version);
  qsort(all, count, sizeof *all, compare_marked_versions);

  const struct bound *start = NULL; /* of the run that is under way */
  for (size_t i = 0; i < count; i++) {
    const struct bound *here = &all[i].before;
    if (i > 0 && bound_compare(&all[i - 1].before, here) == 0) continue;
    if (all[i].is_member && !start) start = here;
    if (!all[i].is_member && start) {
      intervals_add(&set->intervals, &(struct interval){*start, *here});
      start = NULL;
    }
  }
  if (start) {
    struct bound top = interval_everything(set->scheme).upper;
    intervals_add(&set->intervals, &(struct interval){*start, top});
  }
  set->intervals.order = INTERVALS_MERGED;
  return !range_failed(set);
}

void runs_free(struct runs *runs) {
  buffer_free(&runs->versions);
  arena_free(&runs->texts);
}
