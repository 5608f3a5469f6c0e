#include "qualifier.h"

static uint32_t first_code(span word, bool fold) {
  uint32_t code = span_empty(word) ? 0 : text_next(&word);
  return fold ? char_lower(code) : code;
}

/* Is the word this entry of a list? ASCII needs no decoding. */
static bool is_entry(span word, const char *entry, bool fold) {
  for (; !span_empty(word); word.at++, entry++) {
    uint32_t code = (unsigned char)*word.at;
    if (code >= 0x80) {
      return text_compare_words(word, span_from(entry), fold) == 0;
    }
    if (!*entry || (fold ? char_lower(code) : code) != (unsigned char)*entry) {
      return false;
    }
  }
  return !*entry;
}

const struct qualifier *qualifier_find(const struct qualifier *list, span word,
                                       bool fold) {
  uint32_t first = first_code(word, fold);
  for (; list->word; list++) {
    if (first < 0x80 && first != (unsigned char)list->word[0]) continue;
    if (is_entry(word, list->word, fold)) return list;
  }
  return NULL;
}

span qualifier_name(const struct qualifier *list, unsigned place) {
  while (list->place != place) list++;
  return span_from(list->word);
}
