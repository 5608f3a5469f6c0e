#include "qualifier.h"

const struct qualifier *qualifier_find(const struct qualifier *list, span word,
                                       bool fold) {
  /* An ASCII first letter rules out most of the list at a glance. */
  uint32_t first = span_empty(word) ? 0 : (unsigned char)*word.at;
  if (fold && first < 0x80) first = char_lower(first);
  for (; list->word; list++) {
    if (first < 0x80 && first != (unsigned char)list->word[0]) continue;
    if (text_compare_words(word, span_from(list->word), fold) == 0) return list;
  }
  return NULL;
}

span qualifier_name(const struct qualifier *list, unsigned place) {
  while (list->place != place) list++;
  return span_from(list->word);
}
