#include "scheme.h"

span take_leading_v(span *text) {
  text_skip_letter(text, 'v');
  return span_none();
}

void version_print(struct buffer *out, const struct scheme *scheme, span text) {
  if (scheme->print) {
    scheme->print(out, text);
  } else {
    buffer_add_span(out, text);
  }
}

bool version_explain(const struct scheme *scheme, span text,
                     struct problem *problem) {
  struct syntax_error error = {text.at, "a version"};
  if (span_empty(text)) {
    problem_add(problem, "it is empty: ");
  } else {
    scheme->check(scheme, text, &error);
  }
  problem_add(problem, "expected %s", error.expected);
  problem_add_position(problem, text, error.at);
  const char *advice = scheme->advice ? scheme->advice(text) : NULL;
  if (advice) problem_add(problem, "; %s", advice);
  return false;
}
