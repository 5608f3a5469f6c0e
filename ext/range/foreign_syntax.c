#include "foreign_syntax.h"

#include "../base/number.h"

/* The marks that a bound may have anywhere, and those that it may have only
 * between other characters. */
#define ANYWHERE "._-"
#define INSIDE "+~^:!#@"

#define OTHER_NOTATION "is not a version but some other notation"

const char *foreign_syntax_in_bound(span text) {
  span rest = text;
  while (ascii_digit(byte_at(rest, 0)) || byte_at(rest, 0) == '.') rest.at++;
  while (!span_empty(rest)) {
    bool first = rest.at == text.at;
    uint32_t code = text_next(&rest);
    if (char_classify(code) != CHAR_OTHER) continue;
    bool inside = !first && !span_empty(rest);
    if (char_in(code, ANYWHERE) || (inside && char_in(code, INSIDE))) continue;
    if (code == '$') return "holds an unresolved property";
    if (code == '*' || (code == '+' && span_empty(rest))) return NO_WILDCARD;
    return OTHER_NOTATION;
  }
  return NULL;
}

/* Numbers and at least one x, between dots: 1.x or 1.2.X. */
static bool is_x_wildcard(span text) {
  bool has_x = false;
  do {
    if (text_skip_char(&text, 'x') || text_skip_char(&text, 'X')) {
      has_x = true;
    } else if (span_empty(text_take(&text, CHAR_DIGIT))) {
      return false;
    }
  } while (text_skip_char(&text, '.'));
  return has_x && span_empty(text);
}

const char *foreign_syntax_in_bare(span text) {
  span rest = text;
  if (text_skip(&rest, "latest.") || text_is_name(text, "LATEST") ||
      text_is(text, "RELEASE")) {
    return "stands for whatever is newest, not for a version";
  }
  if (text_is(text, "-") || text_has(text, "..")) return OTHER_NOTATION;
  return is_x_wildcard(text) ? NO_WILDCARD : NULL;
}

const char *foreign_syntax_in_requirement(span text) {
  if (*text.at == '~' || *text.at == '^') return OTHER_NOTATION;
  span rest = text;
  return text_cut(&rest, ".+") || text_is(text, "+")
             ? NO_WILDCARD
             : foreign_syntax_in_bare(text);
}
