#include "scheme.h"

bool version_explain(const struct scheme *scheme, span text,
                     struct problem *problem) {
  struct flaw flaw = {text.at, "a version"};
  if (span_empty(text)) {
    problem_add(problem, "it is empty: ");
  } else {
    scheme->check(scheme, text, &flaw);
  }
  problem_add(problem, "expected %s", flaw.expected);
  return problem_add_position(problem, text, flaw.at);
}
