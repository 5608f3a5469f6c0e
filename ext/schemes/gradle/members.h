/* What the files of GRADLE share. */
#ifndef VERSIONS_GRADLE_MEMBERS_H
#define VERSIONS_GRADLE_MEMBERS_H

#include "../../range/notation.h"

static inline bool gradle_is_separator(char c) {
  return c == '.' || c == '-' || c == '_' || c == '+';
}

/* Consume a part, and one separator after it, from a text that is not empty. A
 * part is ASCII digits, or else a word, which may be empty. */
static inline span gradle_next_part(span *rest) {
  span part = {rest->at, rest->at};
  bool is_number = ascii_digit(*part.at);
  while (part.end != rest->end && ascii_digit(*part.end) == is_number &&
         !gradle_is_separator(*part.end)) {
    part.end++;
  }
  rest->at = part.end;
  if (gradle_is_separator(byte_at(*rest, 0))) rest->at++;
  return part;
}

static inline bool gradle_is_number(span part) {
  return ascii_digit(byte_at(part, 0));
}

/* selectors.c */
PRIVATE const struct notation gradle_notation;

#endif
