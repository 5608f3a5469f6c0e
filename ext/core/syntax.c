#include "syntax.h"

#include "../base/eight.h"
#include "compare.h"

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

int syntax_compare(const struct scheme *scheme, span a, span b) {
  if (text_same(a, b)) return 0;
  if (syntax_fits(scheme->syntax, a) && syntax_fits(scheme->syntax, b)) {
    return scheme->compare_ordered(scheme, a, b);
  }
  return compare_plainly(scheme, a, b);
}
