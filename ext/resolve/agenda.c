#include "agenda.h"

struct agenda_entry {
  struct key *key;
  size_t waits_for; /* when it was added */
};

static bool comes_first(struct agenda_entry a, struct agenda_entry b) {
  int order = ORDER(a.waits_for > 0, b.waits_for > 0);
  if (order == 0) order = ORDER(a.key->least_depth, b.key->least_depth);
  if (order == 0) order = ORDER(a.waits_for, b.waits_for);
  return order ? order < 0 : a.key->serial < b.key->serial;
}

void agenda_add(struct agenda *agenda, struct key *key) {
  struct agenda_entry entry = {key, key->waits_for};
  size_t i = BUFFER_COUNT(&agenda->entries, struct agenda_entry);
  buffer_add(&agenda->entries, &entry, sizeof entry);
  if (agenda->entries.failed) return;
  struct agenda_entry *heap = agenda->entries.data;
  for (; i > 0 && comes_first(entry, heap[(i - 1) / 2]); i = (i - 1) / 2) {
    heap[i] = heap[(i - 1) / 2];
  }
  heap[i] = entry;
}

static struct key *take_first_entry(struct agenda *agenda) {
  struct agenda_entry *heap = agenda->entries.data;
  struct key *first = heap[0].key;
  agenda->entries.size -= sizeof *heap;
  size_t count = BUFFER_COUNT(&agenda->entries, struct agenda_entry);
  struct agenda_entry last = heap[count];
  size_t i = 0;
  for (size_t child = 1; child < count; child = 2 * i + 1) {
    child += child + 1 < count && comes_first(heap[child + 1], heap[child]);
    if (!comes_first(heap[child], last)) break;
    heap[i] = heap[child];
    i = child;
  }
  heap[i] = last;
  return first;
}

struct key *agenda_next(struct agenda *agenda) {
  while (agenda->entries.size > 0) {
    struct key *key = take_first_entry(agenda);
    if (!key->decided) return key;
  }
  return NULL;
}
