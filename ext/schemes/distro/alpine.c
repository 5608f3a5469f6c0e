/* The order and the parts of ALPINE. Nothing is padded. */
#include "alpine_members.h"

#include "../../base/number.h"
#include "../../core/compare.h"
#include "../../core/parts.h"
#include "../../core/quality.h"
#include "../list.h"

enum {
  APK_PRERELEASE_SUFFIX = '$',
  APK_REVISION = '*',
  APK_HASH = '+',
  APK_SUFFIX_NUMBER = '-',
  APK_POSTRELEASE_SUFFIX = '.',
  APK_LETTER = '/', /* the letter follows, as a rank */
  APK_CEILING = '^',
  APK_DECIMALS = '_', /* the digits behind a leading zero */
};

/* In order. */
static const struct {
  const char *word;
  enum quality quality;
} apk_suffixes[] = {
    {"alpha", QUALITY_ALPHA},  {"beta", QUALITY_BETA},
    {"pre", QUALITY_DEV},      {"rc", QUALITY_RC},
    {"cvs", QUALITY_SNAPSHOT}, {"svn", QUALITY_SNAPSHOT},
    {"git", QUALITY_SNAPSHOT}, {"hg", QUALITY_SNAPSHOT},
    {"p", QUALITY_RELEASE},
};

unsigned alpine_take_suffix(span *rest) {
  unsigned place = 0;
  while (!text_skip(rest, apk_suffixes[place].word)) place++;
  return place;
}

/* After a dot, numbers that start with 0 compare as text. So 010 becomes the
 * number 0 and then the word "10", whose rank is greater than any other token
 * that can follow a number. */
static void push_dotted(struct stream *stream, span digits) {
  if (*digits.at != '0' || span_size(digits) == 1) {
    push_number(stream, digits);
    return;
  }
  push_number(stream, span_of(digits.at, 1));
  push_word(stream, APK_DECIMALS, (span){digits.at + 1, digits.end}, false);
}

static void push_suffix(struct stream *stream) {
  unsigned place = alpine_take_suffix(&stream->rest);
  push_place(stream,
             place < PRERELEASE_SUFFIXES ? APK_PRERELEASE_SUFFIX
                                         : APK_POSTRELEASE_SUFFIX,
             place);
  span digits = text_take_ascii(&stream->rest, CHAR_DIGIT);
  if (span_empty(digits)) return;
  push_mark(stream, APK_SUFFIX_NUMBER);
  push_number(stream, digits);
}

static bool alpine_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (text_skip_char(rest, '.')) {
    push_dotted(stream, text_take_ascii(rest, CHAR_DIGIT));
  } else if (text_skip_char(rest, '_')) {
    push_suffix(stream);
  } else if (text_skip_char(rest, '~')) {
    push_word(stream, APK_HASH, text_take_ascii(rest, CHAR_DIGIT | CHAR_LETTER),
              false);
  } else if (ascii_letter(*rest->at)) {
    push_mark(stream, APK_LETTER);
    push_mark(stream, *rest->at++);
  } else {
    if (text_skip(rest, "-r")) push_mark(stream, APK_REVISION);
    push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  }
  return !span_empty(*rest);
}

/* Each number is a token, unless it is in a hash. */
static int alpine_compare(const struct scheme *scheme, span a, span b) {
  struct first_difference difference = first_difference(a, b);
  bool hashed = difference.after_other_text && memchr(a.at, '~', difference.at);
  int order = hashed ? 0 : compare_differing_numbers(a, b, difference);
  return order ? order : compare_from_difference(scheme, a, b, difference);
}

PRIVATE_DATA const struct part alpine_parts[] = {
    LEADING_PARTS,
    [ALPINE_UPSTREAM] = {.name = "upstream", .weak = true},
    [ALPINE_LETTER] = {.name = "letter"},
    [ALPINE_SUFFIX] = {.name = "suffix"},
    [ALPINE_HASH] = {.name = "hash"},
    [ALPINE_REVISION] = {.name = "revision",
                         .alias = "release",
                         .numeric = true},
    {0},
};

void alpine_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  span upstream = values[ALPINE_UPSTREAM] = text_take_until(&text, '-');
  values[ALPINE_REVISION] = text;
  span suffixed = text_take_until(&upstream, '~');
  values[ALPINE_HASH] = upstream;
  span lettered = text_take_until(&suffixed, '_');
  values[ALPINE_SUFFIX] = suffixed;
  values[ALPINE_LETTER] = (span){numbers_leading(lettered).end, lettered.end};
}

void alpine_items(const struct scheme *scheme, span text,
                  struct buffer *items) {
  (void)scheme;
  items_add_runs(items, text_take_until(&text, '-'), 0);
  items_add_runs(items, text, 1);
}

enum quality alpine_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  enum quality lowest = QUALITY_RELEASE;
  while (text_take_until(&text, '_').end != text.at) {
    lowest =
        quality_lower(lowest, apk_suffixes[alpine_take_suffix(&text)].quality);
  }
  return lowest;
}

/* apk-tools 3 refuses a number after a letter, as in 6.8.0p2. */
static bool alpine_is_strict(span text) {
  text.at = numbers_leading(text).end;
  return !ascii_letter(byte_at(text, 0)) || !ascii_digit(byte_at(text, 1));
}

PRIVATE_DATA const struct scheme alpine_scheme = {
    .name = "ALPINE",
    .types = {"apk", "alpine"},
    ALPINE_MEMBERS,
    .syntax = &alpine_syntax,
    .step = alpine_step,
    SYNTAX_FAST_PATHS(alpine_compare),
    .is_strict = alpine_is_strict,
    .notation = &alpine_notation,
    .ceiling_rank = APK_CEILING,
};
