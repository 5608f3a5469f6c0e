#include "hash.h"

#define JENKINS_LENGTH 12

/* A run of hexadecimal digits. */
struct hex_run {
  size_t length; /* without underscores */
  size_t words;  /* the runs of letters in it */
  bool has_decimal;
  bool whole; /* no letter or digit follows it */
};

static struct hex_run take_hex_run(span *text, bool with_underscores) {
  struct hex_run run = {0};
  for (bool in_word = false; !span_empty(*text); text->at++) {
    char c = *text->at;
    bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'f';
    if (!letter && !ascii_digit(c) && !(with_underscores && c == '_')) break;
    run.length += c != '_';
    run.words += letter && !in_word;
    run.has_decimal |= ascii_digit(c);
    in_word = letter;
  }
  run.whole = !text_starts(*text, CHAR_LETTER | CHAR_DIGIT);
  return run;
}

/* Without a letter, it has nothing that could be mistaken for a word. */
static struct hash take_git_hash(span *text) {
  const char *start = text->at++;
  struct hex_run run = take_hex_run(text, false);
  if (!run.whole || run.length < 4) return (struct hash){NO_HASH, span_none()};
  return (struct hash){GIT_HASH, {start, run.words > 0 ? text->at : start}};
}

/* Without a letter, it is more often a date: 9.4.51.v20230217. */
static struct hash take_jenkins_hash(span *text) {
  const char *start = text->at++;
  struct hex_run run = take_hex_run(text, true);
  bool fits = run.words > 0 ? run.length >= 6 : run.length == JENKINS_LENGTH;
  if (!run.whole || !fits) return (struct hash){NO_HASH, span_none()};
  return (struct hash){JENKINS_HASH, {start, run.words > 0 ? text->at : start}};
}

static struct hash take_bare_hash(span *text, bool in_numbers) {
  struct hash hash = {NO_HASH, span_none()};
  const span start = *text;
  struct hex_run run = take_hex_run(text, false);
  if (run.whole && run.words > 0 && run.length >= (run.words > 1 ? 6U : 7U)) {
    bool may_be_qualifier =
        run.words == 1 && (in_numbers || ascii_letter(*start.at));
    if (run.has_decimal) hash.kind = BARE_HASH;
    if (!may_be_qualifier) hash.certain = (span){start.at, text->at};
  }
  /* Some Jenkins plug-ins leave out the v, and keep the underscores. */
  span rest = start;
  run = take_hex_run(&rest, true);
  if (run.whole && run.words > 0 && run.length == JENKINS_LENGTH &&
      rest.at != text->at) {
    hash.kind = JENKINS_HASH;
    *text = rest;
  }
  return hash;
}

struct hash hash_take(span *text, bool in_numbers) {
  span rest = *text;
  char first = byte_at(rest, 0);
  struct hash hash = first == 'g'   ? take_git_hash(&rest)
                     : first == 'v' ? take_jenkins_hash(&rest)
                                    : take_bare_hash(&rest, in_numbers);
  if (hash.kind != NO_HASH) *text = rest;
  return hash;
}
