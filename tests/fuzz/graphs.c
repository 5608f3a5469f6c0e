/* Any bytes describe a dependency graph, on which the resolver keeps its laws.
 */
#include "../c/graphs.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  REQUIRE(check_graph(span_of((const char *)data, size)) >= 0);
  return 0;
}
