/* What the resolver has learnt from its reader. Each artifact, version and
 * requirement is read once and has one object, so pointers compare as names do.
 *
 * A function here that returns false or NULL has set the graph's problem. That
 * ends the run: memory ran out, the reader failed, or a limit was passed. */
#ifndef VERSIONS_GRAPH_H
#define VERSIONS_GRAPH_H

#include "../base/map.h"
#include "../base/pool.h"
#include "../range/range.h"
#include "reader.h"

/* A step is one look at a dependency or a version. Large real projects take
 * some tens of thousands. */
#define MAX_GRAPH_STEPS 20000000
#define MAX_GRAPH_MIB 512

struct artifact {
  span name, scheme_name;
  const struct scheme *scheme; /* NULL if it is unknown */
  struct bound *listed;        /* its ORDERED versions, ascending */
  size_t listed_count;
  struct selection *selection; /* for selection.c */
};

/* A dependency of a release. The rest is filled in when it is first followed.
 */
struct declaration {
  struct dependency written;
  const struct exclusions *exclusions;
  struct key *key;
};

/* One version of an artifact. */
struct release {
  struct artifact *artifact;
  span version;
  enum pom_state
      state; /* also POM_UNKNOWN if the reader has never heard of it */
  span problem, moved_artifact, moved_version;
  struct declaration *declarations;
  size_t declaration_count;

  struct visits *visits; /* for survey.c */
  size_t mark;           /* for the work at hand: see graph_new_mark() */
  unsigned marked_bits;
};

/* What a dependency asks of an artifact. */
struct requirement {
  struct artifact *artifact;
  span text;
  span error;          /* why it can't be read. Then nothing else is set */
  span named;          /* the version that it selects, if it names one */
  bool is_plain;       /* it is just that version */
  struct range *range; /* that a choice must lie in. NULL if it is soft */
  size_t mark;
};

/* Set the first three members, and zeros for the rest. */
struct graph {
  struct reader *reader;
  struct options options;
  struct problem *problem;

  struct pool pool;
  struct arena texts;
  struct buffer scratch; /* for building a text */
  struct buffer ranges;  /* struct range *, to be freed */
  struct map artifacts, releases, requirements, pom_requirements;
  struct map withdrawn; /* by artifact and version */
  struct map exclusions, keys;
  size_t steps, marks;
};

PRIVATE void graph_free(struct graph *graph);

/* An array of zeros that lasts as long as the graph. */
PRIVATE void *graph_new(struct graph *graph, size_t count, size_t size);

/* Point a text at a lasting copy of graph->scratch, which is then empty. */
PRIVATE bool graph_keep_scratch(struct graph *graph, span *text);

/* Count work against the limit, and let the reader interrupt. */
PRIVATE bool graph_step(struct graph *graph, size_t steps);

/* A number that no object has as its `mark` yet. To mark the objects that a
 * loop has seen then needs no clearing beforehand. */
static inline size_t graph_new_mark(struct graph *graph) {
  return ++graph->marks;
}

/* The texts that these take must last as long as the graph. */
PRIVATE struct artifact *graph_artifact(struct graph *graph, span name);
PRIVATE struct release *graph_release(struct graph *graph,
                                      struct artifact *artifact, span version);

/* The same, unless that version is unknown and an equal one is listed, as 1.0.0
 * is for 1.0. Then it is that one. */
PRIVATE struct release *graph_release_or_equal(struct graph *graph,
                                               struct artifact *artifact,
                                               span version);

/* The index of the first listed version that is not before a bound. */
PRIVATE size_t artifact_seek(const struct artifact *artifact,
                             const struct bound *bound);

/* The listed version that equals one, in its own spelling if there are several.
 * It is empty if there is none. */
PRIVATE span artifact_spelling(const struct artifact *artifact, span version);

/* Add "artifact version" to graph->scratch. */
PRIVATE void graph_write_release(struct graph *graph,
                                 const struct release *release);

/* Why a release's dependencies are not known for sure, or an empty text. */
PRIVATE span release_problem(const struct release *release);

#endif
