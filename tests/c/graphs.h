/* Dependency graphs that are made from bytes, and the laws that the resolver
 * must keep on any of them. None of this needs SQLite. */
#ifndef TESTS_GRAPHS_H
#define TESTS_GRAPHS_H

#include "../../ext/base/text.h"

/* Resolve the graph that some bytes describe, in every way, and require the
 * laws. Returns how many entries its test classpath has, or -1 if memory ran
 * out. */
long check_graph(span bytes);

#endif
