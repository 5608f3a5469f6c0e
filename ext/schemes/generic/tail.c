/* The items of a GENERIC version's tail. */
#include "members.h"

static const struct qualifier generic_words[] = {
    {"rc", GENERIC_RC},
    {"cr", GENERIC_RC},
    {"pc", GENERIC_RC},
    {"beta", GENERIC_BETA},
    {"alpha", GENERIC_ALPHA},
    {"milestone", GENERIC_MILESTONE},
    {"pre", GENERIC_PRE},
    {"preview", GENERIC_PRE},
    {"prerelease", GENERIC_PRE},
    {"pr", GENERIC_PRE},
    {"final", GENERIC_RELEASE},
    {"ga", GENERIC_RELEASE},
    {"release", GENERIC_RELEASE},
    {"stable", GENERIC_RELEASE},
    {"dev", GENERIC_DEV},
    {"devel", GENERIC_DEV},
    {"ea", GENERIC_EA},
    {"eap", GENERIC_EA},
    {"canary", GENERIC_CANARY},
    {"experimental", GENERIC_EXPERIMENTAL},
    {"next", GENERIC_NEXT},
    {"nightly", GENERIC_NIGHTLY},
    {"snapshot", GENERIC_SNAPSHOT},
    {"test", GENERIC_TEST},
    {"unstable", GENERIC_UNSTABLE},
    {0},
};

/* As in 2.0b1. Anywhere else such a letter is a release's: 1.1.1b, 8u392-b08.
 */
static const struct qualifier generic_initials[] = {
    {"a", GENERIC_ALPHA},
    {"b", GENERIC_BETA},
    {"c", GENERIC_RC},
    {"m", GENERIC_MILESTONE},
    {0},
};

span generic_word(enum generic_place place) {
  return qualifier_name(generic_words, place);
}

struct generic_tail generic_tail_of(const struct scheme *scheme, span text) {
  if (ascii_digit(byte_at(text, 1))) text_skip_letter(&text, 'v');
  text.at = numbers_leading_with_underscores(text).end;
  return (struct generic_tail){text, scheme->rules, false};
}

static enum generic_place place_of_word(span word, bool may_be_initial) {
  bool is_letter = span_size(word) == 1;
  if (is_letter && !may_be_initial) return GENERIC_UNLISTED;
  const struct qualifier *listed =
      qualifier_find(is_letter ? generic_initials : generic_words, word, true);
  return listed ? (enum generic_place)listed->place : GENERIC_UNLISTED;
}

bool generic_next_item(struct generic_tail *tail, struct generic_item *item) {
  span *rest = &tail->rest;
  for (; !span_empty(*rest); rest->at++) {
    char first = *rest->at;
    if (first == '~') {
      span tilde = span_of(rest->at++, 1);
      *item = (struct generic_item){tilde, tilde, GENERIC_TILDE};
      return true;
    }
    if (ascii_digit(first)) {
      item->text = item->meaning = text_take_ascii(rest, CHAR_DIGIT);
      item->place = GENERIC_UNLISTED;
    } else if (ascii_letter(first)) {
      item->text = text_take_ascii(rest, CHAR_LETTER);
      item->meaning = tail->aliases ? aliases_meaning(tail->aliases, item->text)
                                    : item->text;
      item->place = GENERIC_RELEASE;
      if (span_empty(item->meaning)) return true; /* as if it were not there */
      item->place = place_of_word(
          item->meaning, !tail->started && ascii_digit(byte_at(*rest, 0)));
    } else {
      tail->started |= first == '+';
      continue;
    }
    tail->started = true;
    return true;
  }
  return false;
}

/* Does a pre-release word of letters come next, with no separator before it? */
static bool starts_prerelease(struct generic_tail tail) {
  struct generic_item next;
  return ascii_letter(byte_at(tail.rest, 0)) &&
         generic_next_item(&tail, &next) && next.place < GENERIC_RELEASE;
}

bool generic_next_significant(struct generic_tail *tail,
                              struct generic_item *item) {
  while (generic_next_item(tail, item)) {
    bool dropped = item->place == GENERIC_RELEASE ||
                   (item->place == GENERIC_TILDE && starts_prerelease(*tail));
    if (!dropped) return true;
  }
  return false;
}
