#include "types.h"

#include "list.h"

static bool scheme_has_type(const struct scheme *scheme, span type) {
  for (size_t i = 0; i < COUNT(scheme->types) && scheme->types[i]; i++) {
    if (text_compare_words(type, span_from(scheme->types[i]), true) == 0) {
      return true;
    }
  }
  return false;
}

const struct scheme *scheme_of_type(span type) {
  for (size_t i = 0; i < BUILTIN_COUNT; i++) {
    if (scheme_has_type(builtin_scheme(i), type)) return builtin_scheme(i);
  }
  return NULL;
}
