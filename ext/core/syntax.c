#include "syntax.h"

#include "compare.h"

enum validity syntax_explain(const struct syntax *syntax, span text,
                             struct syntax_error *error) {
  size_t state = FIRST_STATE;
  for (; !span_empty(text); text.at++) {
    size_t next = syntax->table[state][(unsigned char)*text.at];
    if (next == 0) break;
    state = next;
  }
  *error = (struct syntax_error){text.at, syntax->expected[state]};
  return INVALID;
}

enum validity syntax_check(const struct scheme *scheme, span text,
                           struct syntax_error *error) {
  return syntax_explain(scheme->syntax, text, error);
}

/* Run the automaton on two texts in one loop. The processor can then look up
 * the next state of both at the same time. */
static bool both_fit(const struct syntax *syntax, span a, span b) {
  const transitions *table = syntax->table;
  bool swap = span_size(a) > span_size(b);
  span shorter = swap ? b : a;
  span longer = swap ? a : b;
  size_t x = FIRST_STATE;
  size_t y = FIRST_STATE;
  while (!span_empty(shorter)) {
    x = table[x][(unsigned char)*shorter.at++];
    y = table[y][(unsigned char)*longer.at++];
  }
  return syntax->ends >> x & syntax->ends >> automaton_run(table, y, longer) &
         1;
}

static NOINLINE int check_and_compare(const struct scheme *scheme, span a,
                                      span b) {
  return both_fit(scheme->syntax, a, b)
             ? scheme->fast.compare_ordered(scheme, a, b)
             : compare_plainly(scheme, a, b);
}

/* If prefix8_compare() orders the pair, only the greater needs its grammar
 * checked. If that is valid, the other sorts before it, whether it is valid too
 * or not. */
int syntax_compare(const struct scheme *scheme, span a, span b) {
  if (text_same(a, b)) return 0;
  int order = scheme_prefix8_compare(scheme, a, b);
  /* Pick the greater by an index. A branch would be mispredicted half the
   * time. */
  const char *const starts[] = {b.at, a.at};
  const char *const ends[] = {b.end, a.end};
  span greater = {starts[order > 0], ends[order > 0]};
  if (order != 0 && syntax_fits(scheme->syntax, greater)) return order;
  return check_and_compare(scheme, a, b);
}
