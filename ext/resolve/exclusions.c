#include "exclusions.h"

#include <stdlib.h>

static struct exclusions *exclusions_new(struct graph *graph, size_t most) {
  _Static_assert(sizeof(struct exclusions) == sizeof(const span *), "a count");
  return graph_new(graph, 1 + most, sizeof(const span *));
}

static int compare_addresses(const span *a, const span *b) {
  return ORDER((uintptr_t)a, (uintptr_t)b);
}

static int compare_patterns(const void *a, const void *b) {
  return compare_addresses(*(const span *const *)a, *(const span *const *)b);
}

/* The graph's one object for a pattern. */
static const span *pattern_of(struct graph *graph, span text) {
  span *pattern = map_find(&graph->exclusions, NULL, text);
  if (pattern) return pattern;
  pattern = graph_new(graph, 1, sizeof *pattern);
  if (!pattern || !had_memory(graph->problem, map_add(&graph->exclusions, NULL,
                                                      text, pattern))) {
    return NULL;
  }
  *pattern = text;
  return pattern;
}

const struct exclusions *exclusions_parse(struct graph *graph, span text) {
  size_t count = 0;
  for (span rest = text; !span_empty(rest); count++) {
    text_take_until(&rest, ' ');
  }
  if (count == 0) return exclusions_none();
  struct exclusions *set = exclusions_new(graph, count);
  if (!set) return NULL;
  for (size_t i = 0; i < count; i++) {
    set->patterns[i] = pattern_of(graph, text_take_until(&text, ' '));
    if (!set->patterns[i]) return NULL;
  }
  qsort((void *)set->patterns, count, sizeof(const span *), compare_patterns);
  for (size_t i = 0; i < count; i++) { /* drop those that are there twice */
    if (i == 0 || set->patterns[i] != set->patterns[set->count - 1]) {
      set->patterns[set->count++] = set->patterns[i];
    }
  }
  return set;
}

const struct exclusions *
declaration_exclusions(struct graph *graph, struct declaration *declaration) {
  if (!declaration->exclusions) {
    declaration->exclusions =
        exclusions_parse(graph, declaration->written.exclusions);
  }
  return declaration->exclusions;
}

bool exclusions_subset(const struct exclusions *part,
                       const struct exclusions *whole) {
  if (part == whole) return true;
  size_t found = 0;
  for (size_t i = 0; i < whole->count && found < part->count; i++) {
    found += whole->patterns[i] == part->patterns[found];
  }
  return found == part->count;
}

enum set_operation {
  SET_UNION,
  SET_INTERSECTION,
};

static const struct exclusions *merge_exclusions(struct graph *graph,
                                                 const struct exclusions *a,
                                                 const struct exclusions *b,
                                                 enum set_operation operation) {
  struct exclusions *set = exclusions_new(graph, a->count + b->count);
  for (size_t i = 0, j = 0; set && (i < a->count || j < b->count);) {
    int order = i == a->count ? 1
                : j == b->count
                    ? -1
                    : compare_addresses(a->patterns[i], b->patterns[j]);
    if (order == 0 || operation == SET_UNION) {
      set->patterns[set->count++] = order < 0 ? a->patterns[i] : b->patterns[j];
    }
    i += order <= 0;
    j += order >= 0;
  }
  return set;
}

const struct exclusions *exclusions_unite(struct graph *graph,
                                          const struct exclusions *a,
                                          const struct exclusions *b) {
  if (exclusions_subset(b, a)) return a;
  return a->count == 0 ? b : merge_exclusions(graph, a, b, SET_UNION);
}

const struct exclusions *exclusions_share(struct graph *graph,
                                          const struct exclusions *a,
                                          const struct exclusions *b) {
  return merge_exclusions(graph, a, b, SET_INTERSECTION);
}

static bool part_matches(span pattern, span part) {
  return text_is(pattern, "*") || text_same(pattern, part);
}

bool dependency_is_passed_on(const struct dependency *dependency,
                             const struct exclusions *path) {
  if (dependency->optionality == IS_OPTIONAL ||
      text_is(dependency->scope, "test") ||
      text_is(dependency->scope, "provided")) {
    return false;
  }
  span artifact = dependency->requires;
  span group = text_take_until(&artifact, ':');
  for (size_t i = 0; i < path->count; i++) {
    span pattern = *path->patterns[i];
    if (part_matches(text_take_until(&pattern, ':'), group) &&
        part_matches(pattern, artifact)) {
      return false;
    }
  }
  return true;
}
