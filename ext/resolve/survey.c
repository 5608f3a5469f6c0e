#include "survey.h"

#define MAX_VISITS 8

/* The exclusions under which a release has been walked, as one key. */
struct visits {
  const struct key *key;
  const struct exclusions *under[MAX_VISITS];
  size_t count;
  bool merged; /* there were too many, and under[0] has what all share */
  struct visits *next;
};

struct edge_between_keys {
  struct key *from, *to;
};

struct surveyor {
  struct graph *graph;
  struct buffer queue;  /* struct node * */
  struct buffer edges;  /* struct edge_between_keys */
  struct buffer offers; /* of the node at hand */
  struct buffer keys;   /* struct key *, in the order in which they were met */
  struct buffer *failures;
};

static struct visits *visits_of(struct graph *graph,
                                const struct offer *offer) {
  struct visits **link = &offer->release->visits;
  while (*link && (*link)->key != offer->key) link = &(*link)->next;
  if (!*link) *link = graph_new(graph, 1, sizeof **link);
  if (*link) (*link)->key = offer->key;
  return *link;
}

/* A walk under fewer exclusions has found all that this one would. */
static bool was_visited(const struct visits *visits,
                        const struct exclusions *exclusions) {
  for (size_t i = 0; i < visits->count; i++) {
    if (exclusions_subset(visits->under[i], exclusions)) return true;
  }
  return false;
}

/* Note a visit, and return the exclusions to walk under. The number of paths
 * can grow exponentially, so after a few visits only those exclusions are kept
 * that all of them share. Each further visit then has fewer. */
static const struct exclusions *note_visit(struct graph *graph,
                                           struct visits *visits,
                                           const struct exclusions *under) {
  visits->merged |= visits->count == MAX_VISITS;
  while (visits->merged && visits->count > 0 && under) {
    under = exclusions_share(graph, under, visits->under[--visits->count]);
  }
  visits->under[visits->count++] = under;
  return under;
}

/* A key can be on the path only from its least depth on. */
static bool is_on_path(const struct node *node, const struct key *key) {
  for (; node->depth >= key->least_depth; node = node->parent) {
    if (node->offer.key == key) return true;
  }
  return false;
}

static bool survey_offer(struct surveyor *surveyor, struct node *parent,
                         struct offer offer) {
  struct graph *graph = surveyor->graph;
  if (offer.key->least_depth == 0) {
    offer.key->least_depth = parent->depth + 1;
    buffer_add_pointer(&surveyor->keys, offer.key);
  }
  if (offer.release->declaration_count == 0 ||
      !offer_has_dependencies(&offer)) {
    return true;
  }
  struct visits *visits = visits_of(graph, &offer);
  if (!visits) return false;
  if (was_visited(visits, offer.exclusions) || is_on_path(parent, offer.key)) {
    return true;
  }
  offer.exclusions = note_visit(graph, visits, offer.exclusions);
  struct node *node =
      offer.exclusions ? graph_new(graph, 1, sizeof *node) : NULL;
  if (!node) return false;
  *node = node_below(parent, offer);
  buffer_add_pointer(&surveyor->queue, node);
  return true;
}

static bool survey_node(struct surveyor *surveyor, struct node *node) {
  const struct buffer *offers = &surveyor->offers;
  if (!offers_of(surveyor->graph, node, &surveyor->offers,
                 surveyor->failures)) {
    return false;
  }
  struct edge_between_keys edge = {node->offer.key, NULL};
  for (size_t i = 0; i < BUFFER_COUNT(offers, struct offer); i++) {
    struct offer offer = BUFFER_AT(offers, struct offer, i);
    if (!survey_offer(surveyor, node, offer)) return false;
    if (!edge.from || edge.to == offer.key) continue;
    edge.to = offer.key;
    buffer_add(&surveyor->edges, &edge, sizeof edge);
  }
  return true;
}

/* Keep only the leaders of joined keys, each with the least depth of them all.
 */
static void keep_leaders(struct graph *graph, struct buffer *keys) {
  size_t mark = graph_new_mark(graph);
  size_t kept = 0;
  for (size_t i = 0; i < BUFFER_COUNT(keys, void *); i++) {
    struct key *key = BUFFER_AT(keys, void *, i);
    struct key *leader = key_leader(key);
    if (leader->mark == mark) continue;
    leader->mark = mark;
    leader->least_depth = key->least_depth; /* they were met nearest first */
    BUFFER_AT(keys, void *, kept++) = leader;
  }
  keys->size = kept * sizeof(void *);
}

static void push_link(struct link **list, struct link *link, struct key *key) {
  *link = (struct link){key, *list};
  *list = link;
}

/* Turn the edges into lists on the keys, with each pair of leaders once. */
static bool link_keys(struct surveyor *surveyor) {
  size_t count = BUFFER_COUNT(&surveyor->edges, struct edge_between_keys);
  struct link *links = graph_new(surveyor->graph, count, 2 * sizeof *links);
  if (!links) return false;
  for (size_t i = 0; i < count; i++) {
    struct edge_between_keys edge =
        BUFFER_AT(&surveyor->edges, struct edge_between_keys, i);
    push_link(&key_leader(edge.to)->offerers, links++, key_leader(edge.from));
  }
  for (size_t i = 0; i < BUFFER_COUNT(&surveyor->keys, void *); i++) {
    struct key *key = BUFFER_AT(&surveyor->keys, void *, i);
    key->mark = graph_new_mark(surveyor->graph); /* it never waits for itself */
    for (const struct link *link = key->offerers; link; link = link->next) {
      if (link->key->mark == key->mark) continue;
      link->key->mark = key->mark;
      push_link(&link->key->offers, links++, key);
      key->waits_for++;
    }
  }
  return true;
}

bool survey(struct graph *graph, struct node *root, struct buffer *failures) {
  struct surveyor surveyor = {.graph = graph, .failures = failures};
  buffer_add_pointer(&surveyor.queue, root);
  bool ok = true;
  for (size_t i = 0; ok && i < BUFFER_COUNT(&surveyor.queue, void *); i++) {
    ok = survey_node(&surveyor, BUFFER_AT(&surveyor.queue, void *, i));
  }
  bool had_room =
      !surveyor.queue.failed && !surveyor.edges.failed && !surveyor.keys.failed;
  ok = ok && had_memory(graph->problem, had_room);
  if (ok) keep_leaders(graph, &surveyor.keys);
  ok = ok && link_keys(&surveyor);
  buffer_free(&surveyor.queue);
  buffer_free(&surveyor.edges);
  buffer_free(&surveyor.offers);
  buffer_free(&surveyor.keys);
  return ok;
}
