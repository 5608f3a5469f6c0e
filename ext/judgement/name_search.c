#include "name_search.h"

static char fold_name_byte(char c) {
  if (c == '_' || c == '.') return '-';
  return (char)(ascii_letter(c) ? c | 0x20 : c);
}

/* How much of the name matches after one more byte, given how much did. */
static size_t extend_match(const struct name_search *search, size_t matched,
                           char c) {
  while (matched == span_size(search->name) ||
         fold_name_byte(search->name.at[matched]) != fold_name_byte(c)) {
    if (matched == 0) return 0;
    matched = BUFFER_AT(&search->fallbacks, size_t, matched - 1);
  }
  return matched + 1;
}

bool name_search_start(struct name_search *search, span text, span name) {
  *search = (struct name_search){.name = name, .rest = text};
  size_t matched = 0;
  for (size_t i = 0; i < span_size(name) && !search->fallbacks.failed; i++) {
    if (i > 0) matched = extend_match(search, matched, name.at[i]);
    buffer_add(&search->fallbacks, &matched, sizeof matched);
  }
  return !search->fallbacks.failed;
}

bool name_search_next(struct name_search *search) {
  while (!span_empty(search->rest)) {
    search->matched = extend_match(search, search->matched, *search->rest.at++);
    if (search->matched == span_size(search->name)) return true;
  }
  return false;
}

void name_search_free(struct name_search *search) {
  buffer_free(&search->fallbacks);
}
