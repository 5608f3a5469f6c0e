#include "aliases.h"

/* Copy a word of letters into an array of zeros, in lower case. */
static bool copy_alias_word(char *copy, span word, struct problem *problem) {
  span rest = word;
  text_take_ascii(&rest, CHAR_LETTER);
  if (!span_empty(rest) || span_size(word) > MAX_ALIAS_SIZE) {
    return problem_set(problem,
                       "%s cannot be in the aliases: use one word of up to %d "
                       "ASCII letters",
                       quoted(word).text, MAX_ALIAS_SIZE);
  }
  for (; !span_empty(word); word.at++) *copy++ = (char)(*word.at | 0x20);
  return true;
}

static const struct alias *find_alias(const struct aliases *aliases,
                                      span word) {
  for (size_t i = 0; aliases && i < aliases->count; i++) {
    if (text_is_name(word, aliases->list[i].word)) return &aliases->list[i];
  }
  return NULL;
}

bool aliases_add(struct aliases *aliases, span word, span meaning,
                 struct problem *problem) {
  if (span_empty(word)) {
    return problem_set(problem, "the aliases have an empty key");
  }
  if (find_alias(aliases, word)) {
    return problem_set(problem, "the alias %s is repeated", quoted(word).text);
  }
  if (aliases->count == MAX_ALIASES) {
    return problem_set(problem, "too many aliases: the limit is %d",
                       MAX_ALIASES);
  }
  struct alias *alias = &aliases->list[aliases->count++];
  return copy_alias_word(alias->word, word, problem) &&
         copy_alias_word(alias->meaning, meaning, problem);
}

span aliases_meaning(const struct aliases *aliases, span word) {
  const struct alias *alias = find_alias(aliases, word);
  return alias ? span_from(alias->meaning) : word;
}

static bool aliases_agree_with(const struct aliases *a,
                               const struct aliases *b) {
  for (size_t i = 0; a && i < a->count; i++) {
    const struct alias *alias = &a->list[i];
    if (!text_is(aliases_meaning(b, span_from(alias->word)), alias->meaning)) {
      return false;
    }
  }
  return true;
}

bool aliases_equal(const struct aliases *a, const struct aliases *b) {
  return aliases_agree_with(a, b) && aliases_agree_with(b, a);
}
