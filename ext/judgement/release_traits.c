#include "release_traits.h"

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

/* Is the whole text a hash? A date and a letter, such as 20240101a, is not. */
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

/* 2025.1.0, to which a project may move from 5.26.0. Older dates, such as
 * 2005.12.01, came before their projects' plain numbers. */
static bool is_calendar_numbering(span text) {
  span year = text_take(&text, CHAR_DIGIT);
  return is_year(year) && text_compare_bytes(year, span_from("2010")) >= 0 &&
         byte_at(text, 0) == '.';
}

/* A walk along what follows the leading numbers. */
struct tail {
  struct release_traits *traits;
  span rest;
  span gap;         /* the marks before the latest piece */
  bool after_plus;  /* in build metadata */
  bool timestamped; /* a date has gone by */
  const char
      *copied; /* all before this is copied to `undecorated`, or dropped */
};

/* A hash as in 1.0-3-g1a2b or 1.0+7ef98061 marks a build of some commit after a
 * release, which is not stable. Jenkins's hashes, and those that follow a date,
 * are in every release of their project. */
static void note_hash(const struct tail *tail, enum hash_kind hash) {
  bool described =
      hash == GIT_HASH || tail->after_plus || text_is(tail->gap, "-");
  if (described && hash != JENKINS_HASH && !tail->timestamped &&
      !tail->traits->scheme->releases_have_hashes) {
    tail->traits->stable = false;
  }
}

/* The kind of a word. A user-defined scheme may have its own words for
 * pre-releases and for releases. */
static enum word_kind judge_word(const struct scheme *scheme, span word) {
  if (quality_of_words(word, false) != QUALITY_RELEASE) return WORD_UNSTABLE;
  enum word_kind kind = word_kind_of(word);
  if (kind != WORD_FLAVOUR || !scheme->free_form) return kind;
  if (scheme->quality(scheme, word) != QUALITY_RELEASE) return WORD_UNSTABLE;
  struct item item = {0};
  struct buffer items = {
      .data = &item, .capacity = sizeof item, .borrowed = true};
  scheme->items(scheme, word, &items); /* a word is one item */
  return span_empty(item.normal_form) ? WORD_NOISE : kind;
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

/* Leave the latest word out of the undecorated text. */
static void drop_word(struct tail *tail) {
  buffer_add_span(&tail->traits->undecorated_text,
                  (span){tail->copied, tail->gap.at});
  tail->copied = tail->rest.at;
}

static void add_flavour(struct release_traits *traits, span word) {
  struct buffer *flavour = &traits->flavour_text;
  if (flavour->size > 0) buffer_add_char(flavour, '-');
  buffer_add_lower(flavour, word);
}

/* OpenSSL's letters go on from 1.0.2z to 1.0.2za. */
static bool is_patch_letter(const struct tail *tail, span word) {
  return span_size(word) == 1 ||
         (span_size(word) == 2 && *word.at == 'z' && span_empty(tail->gap));
}

static void note_flavour(struct tail *tail, span word, enum word_kind kind) {
  span number =
      kind == WORD_PLATFORM ? take_platform_number(&tail->rest) : span_none();
  if (!span_empty(number)) {
    add_flavour(tail->traits, (span){word.at, number.end});
  } else if (text_is_name(word, "jre")) {
    drop_word(tail); /* the plain build, beside one for Android */
  } else if (!is_patch_letter(tail, word)) {
    add_flavour(tail->traits, word);
  }
}

/* Consume an architecture, if one comes next, and note it as a flavour. */
static bool note_architecture(struct tail *tail) {
  if (!tail->traits->scheme->free_form) return false;
  span architecture = take_architecture(&tail->rest);
  if (!span_empty(architecture)) add_flavour(tail->traits, architecture);
  return !span_empty(architecture);
}

static void note_word(struct tail *tail, span word) {
  struct release_traits *traits = tail->traits;
  enum word_kind kind = judge_word(traits->scheme, word);
  if (kind == WORD_UNSTABLE && !tail->after_plus) {
    /* The scheme's quality() has already checked words such as `rc`. What is
     * left to check is our own list, with words such as `eap`. */
    if (word_kind_of(word) == WORD_UNSTABLE) traits->stable = false;
    if (!traits->final_release.at) {
      traits->final_release = (span){traits->undecorated.at, tail->gap.at};
    }
  }
  if (!traits->scheme->free_form) return;
  /* A release train, such as Hoxton.SR3, has a name in place of numbers. */
  bool train =
      word.at == traits->text.at &&
      span_empty(take_platform_number(&(span){word.end, tail->rest.end}));
  if (kind == WORD_NOISE || (kind == WORD_PREFIX && span_size(word) > 1)) {
    drop_word(tail);
  } else if (kind <= WORD_PLATFORM && !train) {
    note_flavour(tail, word, kind);
  }
}

static void read_tail(struct release_traits *traits, span rest) {
  struct tail tail = {
      .traits = traits, .rest = rest, .copied = traits->undecorated.at};
  while (!span_empty(tail.rest)) {
    tail.gap = text_take(&tail.rest, CHAR_OTHER);
    tail.after_plus = tail.after_plus || text_has(tail.gap, "+");
    if (note_architecture(&tail)) continue;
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
  traits->flavour = buffer_span(&traits->flavour_text);
  if (tail.copied == traits->undecorated.at) return;
  buffer_add_span(&traits->undecorated_text, (span){tail.copied, rest.end});
  traits->undecorated = buffer_span(&traits->undecorated_text);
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

/* The text without a Jenkins hash at its end. A b_1 in the hash could otherwise
 * be read as a beta. */
static span without_last_hash(span text) {
  span last = {text.end, text.end};
  while (last.at != text.at && last.at[-1] != '.') last.at--;
  span before = {text.at, last.at};
  return take_hash(&last) == JENKINS_HASH && span_empty(last) &&
                 text_cut(&before, ".")
             ? before
             : text;
}

/* GENERIC's order finds the word `ea` even in a hash, and so does its quality.
 */
static enum quality judge_quality(const struct scheme *scheme, span text) {
  return scheme->finds_words_in_hashes
             ? quality_outside_hashes(scheme, text, scheme->quality)
             : scheme->quality(scheme, text);
}

static void read_words(struct release_traits *traits, span tail) {
  const struct scheme *scheme = traits->scheme;
  span text = traits->text;
  span last = text;
  /* Without a number it is junk, unless it says that it is a release. */
  bool named = has_digit(text) || text_cut(&last, ".RELEASE") ||
               text_cut(&last, "-RELEASE");
  span judged = scheme->free_form ? without_last_hash(text) : text;
  if (span_empty(judged)) judged = text;
  bool only_hash = is_bare_hash(text) && !scheme->releases_have_hashes;
  traits->stable = named && !is_weekly(text) && !only_hash &&
                   judge_quality(scheme, judged) == QUALITY_RELEASE;
  if (scheme->free_form && quality_is_deployed(text)) {
    traits->final_release = traits->leading.numbers;
  }
  if (!only_hash) read_tail(traits, tail);
  if (traits->stable ||
      version_validity(scheme, traits->final_release) != ORDERED) {
    traits->final_release = span_none();
  }
}

bool release_traits_read(struct release_traits *traits,
                         const struct scheme *scheme, span text) {
  if (scheme->judged_as) scheme = scheme->judged_as;
  traits->scheme = scheme;
  traits->text = text;
  traits->undecorated = scheme->free_form ? without_prefix(text) : text;
  span written = read_epoch_and_numbers(scheme, traits->undecorated).numbers;
  traits->leading =
      read_dotted_numbers(scheme, traits->undecorated, &traits->room);
  traits->stable = true;
  traits->flavour = traits->final_release = span_none();
  traits->flavour_text = (struct buffer)BUFFER_ON(traits->storage[0]);
  traits->undecorated_text = (struct buffer)BUFFER_ON(traits->storage[1]);

  span tail = {written.end, text.end};
  traits->dated = is_dated(traits->leading.numbers, tail);
  /* The ecosystems' own tools take the highest version, date or not. */
  traits->on_dated_line = traits->dated &&
                          (scheme->free_form || scheme->has_dated_line) &&
                          !is_calendar_numbering((span){written.at, text.end});
  if (!span_empty(tail)) read_words(traits, tail);
  if (traits->undecorated.at != text.at &&
      version_validity(scheme, traits->undecorated) != ORDERED) {
    traits->undecorated = text;
  }
  return !traits->flavour_text.failed && !traits->undecorated_text.failed;
}

void release_traits_free(struct release_traits *traits) {
  buffer_free(&traits->flavour_text);
  buffer_free(&traits->undecorated_text);
}
