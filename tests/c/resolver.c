/* The resolver, without SQLite: its laws on seeded graphs, and the failure of
 * each allocation in turn. */
#include "../../ext/base/memory.h"
#include "check.h"
#include "graphs.h"

#define GRAPHS 20000
#define GRAPHS_WITHOUT_MEMORY 150

static long allocations, live_blocks;
static long failing = -1;

static void *faulty_resize(void *block, size_t size) {
  if (allocations++ == failing) return NULL;
  live_blocks += !block;
  return realloc(block, size);
}

static void counted_free(void *block) {
  live_blocks -= block != NULL;
  free(block);
}

static span random_bytes(uint64_t seed) {
  static char bytes[700];
  for (size_t i = 0; i < sizeof bytes; i++) {
    seed = seed * UINT64_C(6364136223846793005) + 1442695040888963407;
    bytes[i] = (char)(seed >> 56);
  }
  return span_of(bytes, sizeof bytes);
}

int main(void) {
  struct tally tally = {0};
  long all_entries = 0;
  memory_adopt((struct allocator){faulty_resize, counted_free});
  for (unsigned seed = 0; seed < GRAPHS; seed++) {
    span bytes = random_bytes(seed);
    failing = -1;
    allocations = 0;
    long entries = check_graph(bytes);
    all_entries += entries;
    long needed = seed < GRAPHS_WITHOUT_MEMORY ? allocations : 0;
    for (failing = 0; failing < needed; failing++) {
      allocations = 0;
      long got = check_graph(bytes);
      if (tally_fails(&tally,
                      (got == -1 || got == entries) && live_blocks == 0)) {
        printf("FAILED allocation %ld with the seed %u\n", failing, seed);
      }
    }
    if (tally_fails(&tally, entries >= 0 && live_blocks == 0)) {
      printf("FAILED the graph with the seed %u\n", seed);
    }
  }
  if (tally_fails(&tally, all_entries > 2L * GRAPHS)) {
    printf("FAILED the graphs have only %ld entries\n", all_entries);
  }
  return tally_close(&tally);
}
