#include "lookalike.h"

#include "number.h"

/* The marks that a bound may have anywhere, and those that it may have only
 * between other characters. */
#define ANYWHERE "._-"
#define INSIDE "+~^:!#@"

#define NO_WILDCARD "is a wildcard that this scheme does not take here"

const char *lookalike_bound(span text) {
  for (span rest = text; !span_empty(rest);) {
    bool first = rest.at == text.at;
    uint32_t code = text_next(&rest);
    if (char_classify(code) != CHAR_OTHER) continue;
    bool inside = !first && !span_empty(rest);
    if (char_in(code, ANYWHERE) || (inside && char_in(code, INSIDE))) continue;
    if (code == '$') return "holds an unresolved property";
    if (code == '*' || (code == '+' && span_empty(rest))) return NO_WILDCARD;
    return "is not a version but some other notation";
  }
  return NULL;
}

const char *lookalike_bare(span text) {
  span rest = text;
  if (text_skip(&rest, "latest.") || text_is_name(text, "LATEST") ||
      text_compare_bytes(text, span_from("RELEASE")) == 0) {
    return "stands for whatever is newest, not for a version";
  }
  bool has_x = false;
  do {
    if (text_skip_char(&rest, 'x') || text_skip_char(&rest, 'X')) {
      has_x = true;
    } else if (span_empty(text_take(&rest, CHAR_DIGIT))) {
      return NULL;
    }
  } while (text_skip_char(&rest, '.'));
  return has_x && span_empty(rest) ? NO_WILDCARD : NULL;
}
