#include "fold.h"

struct partial {
  struct range range;
  size_t count; /* of the ranges that it stands for */
};

static size_t partial_count(const struct fold *fold) {
  return BUFFER_COUNT(&fold->partials, struct partial);
}

/* The newest partial result is number 0. */
static struct partial *partial_from_end(const struct fold *fold, size_t i) {
  return &BUFFER_AT(&fold->partials, struct partial,
                    partial_count(fold) - 1 - i);
}

static bool combine_newest_two(struct fold *fold) {
  struct partial *older = partial_from_end(fold, 1);
  struct partial *newer = partial_from_end(fold, 0);
  struct partial both = {.count = older->count + newer->count};
  if (!fold->operation(&both.range, &older->range, &newer->range) ||
      !range_detach(&both.range)) {
    range_free(&both.range);
    return false;
  }
  range_free(&older->range);
  range_free(&newer->range);
  *older = both;
  fold->partials.size -= sizeof *newer;
  return true;
}

bool fold_add(struct fold *fold, struct range *range) {
  buffer_add(&fold->partials, &(struct partial){*range, 1},
             sizeof(struct partial));
  if (fold->partials.failed) return false;
  *range = (struct range){0};
  while (partial_count(fold) > 1 &&
         partial_from_end(fold, 1)->count <= partial_from_end(fold, 0)->count) {
    if (!combine_newest_two(fold)) return false;
  }
  return true;
}

struct range *fold_result(struct fold *fold) {
  while (partial_count(fold) > 1) {
    if (!combine_newest_two(fold)) return NULL;
  }
  return &partial_from_end(fold, 0)->range;
}

void fold_free(struct fold *fold) {
  for (size_t i = 0; i < partial_count(fold); i++) {
    range_free(&partial_from_end(fold, i)->range);
  }
  buffer_free(&fold->partials);
}
