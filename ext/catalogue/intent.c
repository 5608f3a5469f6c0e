#include "intent.h"

#include "../core/hash.h"
#include "../core/parts.h"
#include "../core/quality.h"
#include "words.h"

#define DATE_DIGITS 8

/* Consume a commit hash, even an ambiguous one. */
static enum hash_kind take_hash(span *text) {
  return hash_take(text, false).kind;
}

static bool is_year(span digits) {
  return span_size(digits) == 4 &&
         text_compare_bytes(digits, span_from("1990")) >= 0 &&
         text_compare_bytes(digits, span_from("2099")) <= 0;
}

/* A hash and no more, unless that is a date and a letter: 20240101a. */
static bool is_bare_hash(span text) {
  span rest = text;
  bool date = span_size(text_take(&rest, CHAR_DIGIT)) == DATE_DIGITS &&
              span_size(rest) == 1 && is_year(span_of(text.at, 4));
  return !date && take_hash(&text) != NO_HASH && span_empty(text);
}

/* Minecraft's 24w03a. */
static bool is_weekly(span text) {
  return span_size(text_take(&text, CHAR_DIGIT)) == 2 &&
         text_skip_char(&text, 'w') &&
         span_size(text_take(&text, CHAR_DIGIT)) == 2;
}

/* 20040616, 202401 or 2005.12.01, but not the 2005th commit: 2005.v7ef98061a.
 */
static bool is_dated(span numbers, span tail) {
  span major = numbers_next(&numbers);
  if (span_size(major) < 4) return false;
  if (span_size(number_significant(major)) >= 6) return true;
  bool counts_commits =
      text_skip_char(&tail, '.') && take_hash(&tail) != NO_HASH;
  return is_year(major) && span_size(numbers_next(&numbers)) <= 4 &&
         !counts_commits;
}

/* A walk along what follows the leading numbers. */
struct tail {
  struct intent *intent;
  span rest;
  span gap;           /* the marks before the latest piece */
  bool after_plus;    /* in build metadata */
  bool timestamped;   /* a date has gone by */
  const char *copied; /* all before this is in the plain text, or dropped */
};

/* A build of some commit after a release, or is the hash part of every release?
 */
static void note_hash(const struct tail *tail, enum hash_kind hash) {
  bool described =
      hash == GIT_HASH || tail->after_plus || text_is(tail->gap, "-");
  if (described && hash != JENKINS_HASH && !tail->timestamped) {
    tail->intent->stable = false;
  }
}

/* What the word is to the scheme, which may have words of its own. */
static enum word_kind judge_word(const struct scheme *scheme, span word) {
  if (quality_of_words(word, false) != QUALITY_RELEASE) return WORD_UNSTABLE;
  enum word_kind kind = word_kind_of(word);
  if (kind != WORD_FLAVOUR || !scheme->free_form) return kind;
  if (scheme->quality(scheme, word) != QUALITY_RELEASE) return WORD_UNSTABLE;
  struct item item = {0};
  struct buffer items = {
      .data = &item, .capacity = sizeof item, .borrowed = true};
  scheme->items(scheme, word, &items); /* a word is one item */
  return span_empty(item.reading) ? WORD_NOISE : kind;
}

/* Consume the number of a platform, with a mark before it. */
static span take_platform_number(span *rest) {
  span ahead = *rest;
  if (char_in((unsigned char)byte_at(ahead, 0), "-_.")) ahead.at++;
  span numbers = numbers_leading(ahead);
  span number = {rest->at, span_empty(numbers) ? rest->at : numbers.end};
  rest->at = number.end;
  return number;
}

/* Leave the latest word out of the plain text. */
static void drop_word(struct tail *tail) {
  buffer_add_span(&tail->intent->plain_text,
                  (span){tail->copied, tail->gap.at});
  tail->copied = tail->rest.at;
}

static void note_flavour(struct tail *tail, span word, enum word_kind kind) {
  struct buffer *flavour = &tail->intent->flavour_text;
  span number =
      kind == WORD_PLATFORM ? take_platform_number(&tail->rest) : span_none();
  if (span_empty(number) &&
      (text_is_name(word, "jre") || span_size(word) == 1)) {
    drop_word(tail); /* the plain build, beside one for Android */
    return;
  }
  if (flavour->size > 0) buffer_add_char(flavour, '-');
  buffer_add_lower(flavour, word);
  buffer_add_span(flavour, number);
}

static void note_word(struct tail *tail, span word) {
  struct intent *intent = tail->intent;
  enum word_kind kind = judge_word(intent->scheme, word);
  if (kind == WORD_UNSTABLE && !tail->after_plus) {
    /* The words of quality have had their say, in the scheme's own way. */
    if (word_kind_of(word) == WORD_UNSTABLE) intent->stable = false;
    if (!intent->stem.at) intent->stem = (span){intent->plain.at, tail->gap.at};
  }
  if (!intent->scheme->free_form) return;
  /* A release train, such as Hoxton.SR3, has a name in place of numbers. */
  bool train =
      word.at == intent->text.at &&
      span_empty(take_platform_number(&(span){word.end, tail->rest.end}));
  if (kind == WORD_NOISE || (kind == WORD_PREFIX && span_size(word) > 1)) {
    drop_word(tail);
  } else if (kind <= WORD_PLATFORM && !train) {
    note_flavour(tail, word, kind);
  }
}

static void read_tail(struct intent *intent, span rest) {
  struct tail tail = {
      .intent = intent, .rest = rest, .copied = intent->plain.at};
  while (!span_empty(tail.rest)) {
    tail.gap = text_take(&tail.rest, CHAR_OTHER);
    tail.after_plus = tail.after_plus || text_has(tail.gap, "+");
    enum hash_kind hash = take_hash(&tail.rest);
    span run = hash == NO_HASH ? text_take_run(&tail.rest) : span_none();
    if (hash != NO_HASH) {
      note_hash(&tail, hash);
    } else if (text_starts(run, CHAR_LETTER)) {
      note_word(&tail, run);
    } else if (span_size(run) >= DATE_DIGITS) {
      tail.timestamped = true;
    }
  }
  intent->flavour = buffer_span(&intent->flavour_text);
  if (tail.copied == intent->plain.at) return;
  buffer_add_span(&intent->plain_text, (span){tail.copied, rest.end});
  intent->plain = buffer_span(&intent->plain_text);
}

/* The text from its first number on, if just a prefix stands before that. */
static span without_prefix(span text) {
  span rest = text;
  span word = text_take(&rest, CHAR_LETTER);
  if (span_empty(word) || word_kind_of(word) != WORD_PREFIX) return text;
  if (char_in((unsigned char)byte_at(rest, 0), "-_.")) rest.at++;
  return text_starts(rest, CHAR_DIGIT) ? rest : text;
}

static bool has_digit(span text) {
  text_take(&text, CHAR_LETTER | CHAR_OTHER);
  return !span_empty(text);
}

/* The text before a last Jenkins hash, whose b_1 may pass for a beta. */
static span without_last_hash(span text) {
  span last = {text.end, text.end};
  while (last.at != text.at && last.at[-1] != '.') last.at--;
  span before = {text.at, last.at};
  return take_hash(&last) == JENKINS_HASH && span_empty(last) &&
                 text_cut(&before, ".")
             ? before
             : text;
}

static void read_words(struct intent *intent, span tail) {
  const struct scheme *scheme = intent->scheme;
  span text = intent->text;
  span last = text;
  /* Without a number it is junk, unless it says that it is a release. */
  bool named = has_digit(text) || text_cut(&last, ".RELEASE") ||
               text_cut(&last, "-RELEASE");
  span judged = scheme->free_form ? without_last_hash(text) : text;
  if (span_empty(judged)) judged = text;
  intent->stable = named && !is_weekly(text) && !is_bare_hash(text) &&
                   scheme->quality(scheme, judged) == QUALITY_RELEASE;
  if (scheme->free_form && quality_is_deployed(text)) {
    intent->stem = intent->head.numbers;
  }
  if (!is_bare_hash(text)) read_tail(intent, tail);
  if (intent->stable || version_standing(scheme, intent->stem) != ORDERED) {
    intent->stem = span_none();
  }
}

bool intent_open(struct intent *intent, const struct scheme *scheme,
                 span text) {
  intent->scheme = scheme;
  intent->text = text;
  intent->plain = scheme->free_form ? without_prefix(text) : text;
  intent->head = version_head(scheme, intent->plain);
  intent->stable = true;
  intent->flavour = intent->stem = span_none();
  intent->flavour_text = (struct buffer)BUFFER_ON(intent->storage[0]);
  intent->plain_text = (struct buffer)BUFFER_ON(intent->storage[1]);

  span tail = {intent->head.numbers.end, text.end};
  intent->dated = is_dated(intent->head.numbers, tail);
  if (!span_empty(tail)) read_words(intent, tail);
  if (intent->plain.at != text.at &&
      version_standing(scheme, intent->plain) != ORDERED) {
    intent->plain = text;
  }
  return !intent->flavour_text.failed && !intent->plain_text.failed;
}

void intent_close(struct intent *intent) {
  buffer_free(&intent->flavour_text);
  buffer_free(&intent->plain_text);
}
