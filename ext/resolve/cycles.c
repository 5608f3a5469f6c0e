#include "cycles.h"

#define MAX_CYCLE_WORK 200000

/* Mark the undecided keys that lead to a key, through undecided ones. */
static void mark_ancestors(struct cycles *cycles, struct key *key,
                           size_t mark) {
  struct buffer *queue = &cycles->queue;
  queue->size = 0;
  buffer_add_pointer(queue, key);
  for (size_t i = 0; i < BUFFER_COUNT(queue, void *); i++) {
    const struct key *reached = BUFFER_AT(queue, void *, i);
    for (const struct link *link = reached->offerers; link; link = link->next) {
      cycles->work++;
      if (link->key->decided || link->key->mark == mark) continue;
      link->key->mark = mark;
      buffer_add_pointer(queue, link->key);
    }
  }
}

/* The members of a key's cycle are those of its ancestors that it leads to. */
static void note_cycle(struct graph *graph, struct cycles *cycles,
                       struct key *key) {
  size_t is_ancestor = graph_new_mark(graph);
  mark_ancestors(cycles, key, is_ancestor);
  struct buffer *members = &cycles->members;
  size_t next = BUFFER_COUNT(members, void *);
  for (const struct key *from = key; from;) {
    for (const struct link *link = from->offers; link; link = link->next) {
      if (link->key->mark != is_ancestor || link->key->in_cycle) continue;
      link->key->in_cycle = true;
      buffer_add_pointer(members, link->key);
    }
    from = next < BUFFER_COUNT(members, void *)
               ? BUFFER_AT(members, void *, next++)
               : NULL;
  }
}

/* Queue a node, unless its release has been queued with the same scope. */
static bool queue_once(struct graph *graph, struct cycles *cycles,
                       const struct node *node, size_t mark) {
  struct release *release = node->offer.release;
  if (release->mark != mark) release->marked_bits = 0;
  release->mark = mark;
  if (release->marked_bits & 1U << node->scope) return true;
  release->marked_bits |= 1U << node->scope;
  struct node *copy = graph_new(graph, 1, sizeof *copy);
  if (!copy) return false;
  *copy = *node;
  buffer_add_pointer(&cycles->queue, copy);
  return true;
}

static bool queue_candidates(struct graph *graph, struct cycles *cycles,
                             const struct key *key, size_t mark) {
  cycles->queue.size = 0;
  for (size_t i = 0; i < BUFFER_COUNT(&cycles->members, void *); i++) {
    const struct key *member = BUFFER_AT(&cycles->members, void *, i);
    cycles->work++;
    if (member->decided || member == key) continue;
    for (const struct node *node = member->candidates; node;
         node = node->next_candidate) {
      if (!queue_once(graph, cycles, node, mark)) return false;
    }
  }
  return true;
}

bool cycles_find_late_offers(struct graph *graph, struct cycles *cycles,
                             struct key *key, struct buffer *late) {
  if (cycles->work > MAX_CYCLE_WORK) return true;
  if (!key->in_cycle) note_cycle(graph, cycles, key);
  size_t mark = graph_new_mark(graph);
  if (!queue_candidates(graph, cycles, key, mark)) return false;

  const struct buffer *offers = &cycles->offers;
  for (size_t i = 0; i < BUFFER_COUNT(&cycles->queue, void *); i++) {
    struct node *parent = BUFFER_AT(&cycles->queue, void *, i);
    if (!offers_of(graph, parent, &cycles->offers, NULL)) return false;
    for (size_t j = 0; j < BUFFER_COUNT(offers, struct offer); j++) {
      struct node node = node_below(parent, BUFFER_AT(offers, struct offer, j));
      const struct key *offered = key_leader(node.offer.key);
      cycles->work++;
      if (offered == key) {
        buffer_add(late, &node, sizeof node);
      } else if (offered->in_cycle && !offered->decided &&
                 !queue_once(graph, cycles, &node, mark)) {
        return false;
      }
    }
  }
  return had_memory(graph->problem, !late->failed && !cycles->queue.failed &&
                                        !cycles->members.failed);
}

void cycles_free(struct cycles *cycles) {
  buffer_free(&cycles->members);
  buffer_free(&cycles->queue);
  buffer_free(&cycles->offers);
}
