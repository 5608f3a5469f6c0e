#include "choice.h"

#include "../core/compare.h"
#include "../judgement/release_traits.h"
#include "../range/fold.h"
#include "../range/lossy.h"
#include "../schemes/any_range.h"
#include "requirement.h"

static bool any_unreadable(const struct ask *ask) {
  while (ask && span_empty(ask->requirement->error)) ask = ask->next;
  return ask != NULL;
}

/* Fill a buffer with the distinct hard requirements. */
static void gather_hard(struct graph *graph, const struct ask *ask,
                        struct buffer *hard) {
  size_t mark = graph_new_mark(graph);
  for (; ask; ask = ask->next) {
    if (!ask->requirement->range || ask->requirement->mark == mark) continue;
    ask->requirement->mark = mark;
    buffer_add_pointer(hard, ask->requirement);
  }
}

static bool all_allow(struct graph *graph, const struct buffer *hard,
                      span version) {
  for (size_t i = 0; i < BUFFER_COUNT(hard, void *); i++) {
    graph->steps++;
    if (!requirement_allows(BUFFER_AT(hard, void *, i), version)) return false;
  }
  return true;
}

/* The highest version that is named and allowed, whether or not it is listed.
 */
static bool find_named(struct graph *graph, const struct ask *asks,
                       const struct buffer *hard, span *best) {
  size_t nearest = SIZE_MAX;
  for (const struct ask *ask = asks; ask; ask = ask->next) {
    if (ask->depth < nearest) nearest = ask->depth;
  }
  for (const struct ask *ask = asks; ask; ask = ask->next) {
    const struct requirement *requirement = ask->requirement;
    span named = requirement->named;
    if (!graph_step(graph, 1)) return false;
    if (span_empty(named) || (!requirement->range && ask->depth > nearest)) {
      continue;
    }
    int order = compare_versions(requirement->artifact->scheme, named, *best);
    if (order == 0) order = text_compare_bytes(named, *best);
    if (order > 0 && all_allow(graph, hard, named)) *best = named;
  }
  return true;
}

/* The newest listed version that is allowed and not withdrawn: a stable,
 * undated one if there is one, and else the highest. A withdrawn one is the
 * last resort. */
static bool find_newest(struct graph *graph, const struct artifact *artifact,
                        const struct buffer *hard, span *best) {
  struct listed_part part = {0, artifact->listed_count};
  if (hard->size > 0) {
    part = requirement_listed_part(BUFFER_AT(hard, void *, 0));
  }
  span last_resort = *best;
  for (size_t i = part.end; i-- > part.start;) {
    span version = artifact->listed[i].text;
    if (!graph_step(graph, 1)) return false;
    if (!all_allow(graph, hard, version)) continue;
    if (map_find(&graph->withdrawn, artifact, version)) {
      if (span_empty(last_resort)) last_resort = version;
      continue;
    }
    struct release_traits traits;
    bool ok = release_traits_read(&traits, artifact->scheme, version);
    bool preferred = traits.stable && !traits.on_dated_line;
    release_traits_free(&traits);
    if (!ok) return problem_no_memory(graph->problem);
    if (preferred || span_empty(*best)) *best = version;
    if (preferred) break;
  }
  if (span_empty(*best)) *best = last_resort;
  return true;
}

bool choose_version(struct graph *graph, const struct artifact *artifact,
                    const struct ask *asks, span *version) {
  *version = span_from("");
  if (any_unreadable(asks)) return true;
  struct buffer hard = {0};
  gather_hard(graph, asks, &hard);
  bool ok = had_memory(graph->problem, !hard.failed) &&
            find_named(graph, asks, &hard, version);
  if (span_empty(*version)) {
    ok = ok && find_newest(graph, artifact, &hard, version);
  } else {
    *version = artifact_spelling(artifact, *version);
  }
  buffer_free(&hard);
  return ok;
}

/* The algebra changes what it is given, so the requirement is parsed again.
 * Returns false if memory ran out. */
static bool fold_requirement(const struct graph *graph, struct fold *shared,
                             const struct requirement *requirement) {
  struct range own = {0};
  bool ok = any_range_parse(graph->reader->schemes, &own,
                            requirement->artifact->scheme, graph->options,
                            text_trim(requirement->text), graph->problem) &&
            lossy_take(&own) && fold_add(shared, &own);
  range_free(&own);
  return ok;
}

bool explain_no_version(struct graph *graph, const struct ask *asks,
                        const char **status) {
  *status = "problem";
  if (any_unreadable(asks)) return true;
  struct fold shared = {.operation = lossy_intersect};
  bool ok = true;
  for (const struct ask *ask = asks; ok && ask; ask = ask->next) {
    if (ask->requirement->range) {
      ok = fold_requirement(graph, &shared, ask->requirement);
    }
  }
  *status = "missing";
  if (ok && !fold_empty(&shared)) {
    const struct range *common = fold_result(&shared);
    ok = common != NULL;
    if (ok && range_empty(common)) *status = "conflict";
  }
  fold_free(&shared);
  return had_memory(graph->problem, ok);
}
