#include "selection.h"

#include "choice.h"
#include "exclusions.h"
#include "requirement.h"

#include <stdlib.h>

/* What is known of an artifact, from round to round. */
struct selection {
  struct artifact *artifact;
  size_t serial;
  span version; /* the choice, which may be empty */
  bool has_choice;

  /* In the latest round that reached it. */
  size_t round;
  struct ask *asks;
  size_t depth;
  const struct exclusions *exclusions; /* of the first path to it */
  struct release *release;             /* whose dependencies were followed */
};

struct selector {
  struct graph *graph;
  struct release *root;
  struct requirement *root_requirement;
  size_t round, selections;
  struct buffer reached; /* struct selection *, breadth first */
  struct pool asks;      /* of this round */
  struct buffer history; /* uint64_t: a hash of each round's choices */
};

static bool add_ask(struct selector *selector, struct ask ask,
                    const struct exclusions *exclusions) {
  struct artifact *artifact = ask.requirement->artifact;
  if (!artifact->selection) {
    artifact->selection =
        graph_new(selector->graph, 1, sizeof(struct selection));
    if (!artifact->selection) return false;
    artifact->selection->artifact = artifact;
    artifact->selection->serial = ++selector->selections;
  }
  struct selection *selection = artifact->selection;
  if (selection->round != selector->round) {
    selection->round = selector->round;
    selection->asks = NULL;
    selection->depth = ask.depth;
    selection->exclusions = exclusions;
    buffer_add_pointer(&selector->reached, selection);
  }
  struct ask *kept = pool_new(&selector->asks, sizeof *kept);
  if (!kept) return problem_no_memory(selector->graph->problem);
  *kept = ask;
  kept->next = selection->asks;
  selection->asks = kept;
  return true;
}

/* The root's own dependencies all count, but for those of its tests. */
static bool follow_declaration(struct selector *selector,
                               const struct selection *asker,
                               struct declaration *declaration) {
  struct graph *graph = selector->graph;
  const struct dependency *dependency = &declaration->written;
  if (!graph_step(graph, 1 + asker->exclusions->count / 16)) return false;
  if (asker->depth == 0
          ? text_is(dependency->scope, "test")
          : !dependency_is_passed_on(dependency, asker->exclusions)) {
    return true;
  }
  const struct exclusions *own = declaration_exclusions(graph, declaration);
  const struct exclusions *path =
      own ? exclusions_unite(graph, asker->exclusions, own) : NULL;
  struct artifact *artifact =
      path ? graph_artifact(graph, dependency->requires) : NULL;
  struct ask ask = {.asker = asker->release, .depth = asker->depth + 1};
  ask.requirement =
      artifact ? requirement_of(graph, artifact, dependency->requirement,
                                dependency_source(dependency))
               : NULL;
  return ask.requirement && add_ask(selector, ask, path);
}

/* An artifact that is reached for the first time gets a choice at once, from
 * the asks so far. That makes one round enough for most graphs. */
static bool follow_selection(struct selector *selector,
                             struct selection *selection) {
  struct graph *graph = selector->graph;
  if (!selection->has_choice &&
      !choose_version(graph, selection->artifact, selection->asks,
                      &selection->version)) {
    return false;
  }
  selection->has_choice = true;
  selection->release = NULL;
  if (selection->depth > 0 && span_empty(selection->version)) return true;
  struct release *release = selection->release =
      selection->depth == 0
          ? selector->root
          : graph_release(graph, selection->artifact, selection->version);
  bool ok = release != NULL;
  for (size_t i = 0; ok && i < release->declaration_count; i++) {
    ok = follow_declaration(selector, selection, &release->declarations[i]);
  }
  return ok;
}

/* Walk from the root along the present choices, and gather the asks. */
static bool gather_asks(struct selector *selector) {
  struct buffer *reached = &selector->reached;
  selector->round++;
  pool_free(&selector->asks);
  buffer_clear(reached);
  bool ok =
      add_ask(selector, (struct ask){.requirement = selector->root_requirement},
              exclusions_none());
  for (size_t i = 0; ok && i < BUFFER_COUNT(reached, void *); i++) {
    ok = follow_selection(selector, BUFFER_AT(reached, void *, i));
  }
  return ok && had_memory(selector->graph->problem, !reached->failed);
}

enum round_outcome {
  ROUND_CHANGED,
  ROUND_SETTLED,
  ROUND_REPEATED, /* an earlier round had the same choices, so it would go on */
};

/* Choose every version again, from all the asks. */
static bool choose_again(struct selector *selector,
                         enum round_outcome *outcome) {
  uint64_t hash = 0;
  *outcome = ROUND_SETTLED;
  for (size_t i = 0; i < BUFFER_COUNT(&selector->reached, void *); i++) {
    struct selection *selection = BUFFER_AT(&selector->reached, void *, i);
    span before = selection->version;
    if (!choose_version(selector->graph, selection->artifact, selection->asks,
                        &selection->version)) {
      return false;
    }
    if (!text_same(before, selection->version)) *outcome = ROUND_CHANGED;
    hash = map_hash(hash + selection->serial, selection->version);
  }
  struct buffer *history = &selector->history;
  for (size_t i = 0; i < BUFFER_COUNT(history, uint64_t); i++) {
    if (*outcome == ROUND_CHANGED && BUFFER_AT(history, uint64_t, i) == hash) {
      *outcome = ROUND_REPEATED;
    }
  }
  buffer_add(history, &hash, sizeof hash);
  return had_memory(selector->graph->problem, !history->failed);
}

static int compare_phrases(const void *a, const void *b) {
  return text_compare_bytes(*(const span *)a, *(const span *)b);
}

/* Write one ask, such as "shop 1.0 wants [1,2)". */
static bool write_ask(struct graph *graph, const struct ask *ask, span *text) {
  if (ask->asker) graph_write_release(graph, ask->asker);
  buffer_add_string(&graph->scratch,
                    ask->asker ? " wants " : "the caller wants ");
  buffer_add_span(&graph->scratch, ask->requirement->text);
  if (!span_empty(ask->requirement->error)) {
    buffer_add_string(&graph->scratch, " (");
    buffer_add_span(&graph->scratch, ask->requirement->error);
    buffer_add_char(&graph->scratch, ')');
  }
  return graph_keep_scratch(graph, text);
}

/* Write all the asks in order, and then any problem of the chosen version. */
static bool write_asks(struct graph *graph, const struct ask *asks,
                       span problem, span *text) {
  size_t count = 0;
  for (const struct ask *ask = asks; ask; ask = ask->next) count++;
  span *phrases = graph_new(graph, count, sizeof *phrases);
  if (!phrases) return false;
  for (size_t i = 0; asks; asks = asks->next) {
    if (!write_ask(graph, asks, &phrases[i++])) return false;
  }
  qsort(phrases, count, sizeof *phrases, compare_phrases);
  for (size_t i = 0; i < count; i++) {
    if (i > 0 && text_same(phrases[i], phrases[i - 1])) continue;
    buffer_add_string(&graph->scratch, i > 0 ? "; " : "");
    buffer_add_span(&graph->scratch, phrases[i]);
  }
  if (!span_empty(problem)) {
    buffer_add_string(&graph->scratch, " (");
    buffer_add_span(&graph->scratch, problem);
    buffer_add_char(&graph->scratch, ')');
  }
  return graph_keep_scratch(graph, text);
}

static bool add_selection_row(struct graph *graph,
                              const struct selection *selection,
                              enum round_outcome outcome, struct buffer *rows) {
  struct selection_row row = {.artifact = selection->artifact->name,
                              .version = selection->version,
                              .status = outcome == ROUND_SETTLED ? "ok"
                                                                 : "unsettled"};
  span problem = span_none();
  if (span_empty(row.version)) {
    if (!explain_no_version(graph, selection->asks, &row.status)) return false;
  } else if (outcome == ROUND_SETTLED &&
             selection->release->state != POM_OUTDATED) {
    problem = release_problem(selection->release);
    if (!span_empty(problem)) row.status = "problem";
  }
  if (!write_asks(graph, selection->asks, problem, &row.asked)) return false;
  buffer_add(rows, &row, sizeof row);
  return had_memory(graph->problem, !rows->failed);
}

/* The caller asks for exactly this version. */
static bool read_root(struct selector *selector, span name, span version) {
  struct graph *graph = selector->graph;
  struct artifact *artifact = graph_artifact(graph, name);
  selector->root =
      artifact ? graph_release_or_equal(graph, artifact, version) : NULL;
  if (!selector->root) return false;
  span pin;
  buffer_add_char(&graph->scratch, '[');
  buffer_add_span(&graph->scratch, version);
  buffer_add_char(&graph->scratch, ']');
  if (!graph_keep_scratch(graph, &pin)) return false;
  selector->root_requirement =
      requirement_of(graph, artifact, pin, WRITTEN_IN_TABLE);
  return selector->root_requirement != NULL;
}

bool selection_of(struct graph *graph, span artifact, span version,
                  struct buffer *rows) {
  struct selector selector = {.graph = graph};
  enum round_outcome outcome = ROUND_CHANGED;
  bool ok = read_root(&selector, artifact, version);
  while (ok && outcome == ROUND_CHANGED) {
    ok = gather_asks(&selector) && choose_again(&selector, &outcome);
  }
  for (size_t i = 0; ok && i < BUFFER_COUNT(&selector.reached, void *); i++) {
    ok = add_selection_row(graph, BUFFER_AT(&selector.reached, void *, i),
                           outcome, rows);
  }
  buffer_free(&selector.reached);
  buffer_free(&selector.history);
  pool_free(&selector.asks);
  return ok;
}
