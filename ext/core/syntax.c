#include "syntax.h"

enum standing syntax_check(const struct scheme *scheme, span text,
                           struct flaw *flaw) {
  const struct syntax *syntax = scheme->syntax;
  size_t state = FIRST_STATE;
  for (; !span_empty(text); text.at++) {
    size_t next = syntax->table[state][(unsigned char)*text.at];
    if (next == 0) break;
    state = next;
  }
  if (span_empty(text) && syntax->ends >> state & 1) return ORDERED;
  *flaw = (struct flaw){text.at, syntax->expected[state]};
  return INVALID;
}
