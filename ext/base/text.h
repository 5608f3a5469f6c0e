/* Scanning UTF-8 that has no terminator, may hold NULs and may be malformed. */
#ifndef VERSIONS_TEXT_H
#define VERSIONS_TEXT_H

#include "unicode.h"

#include <string.h>

/* The bytes from at up to end, owned by someone else. */
typedef struct span {
  const char *at, *end;
} span;

/* A malformed byte reads as this plus its value, which is greater than any
 * code. */
#define MALFORMED 0x110000U

enum char_class {
  CHAR_DIGIT = 1,
  CHAR_LETTER = 2,
  CHAR_OTHER = 4,
};

static inline span span_of(const char *at, size_t size) {
  return (span){at, at + size};
}

/* No text at all, which is not an empty one: its `at` is NULL. */
static inline span span_none(void) {
  return (span){0};
}

static inline span span_from(const char *string) {
  return span_of(string, strlen(string));
}

static inline bool span_empty(span text) {
  return text.at == text.end;
}

static inline size_t span_size(span text) {
  return (size_t)((uintptr_t)text.end - (uintptr_t)text.at);
}

/* The byte at an index, or 0 past the end. */
static inline char byte_at(span text, size_t i) {
  return (char)(i < span_size(text) ? text.at[i] : 0);
}

static inline bool ascii_digit(char c) {
  return c >= '0' && c <= '9';
}

static inline bool ascii_letter(char c) {
  return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Is c printable ASCII other than the space? */
static inline bool ascii_graphic(char c) {
  return (unsigned char)c > ' ' && (unsigned char)c < 0x7F;
}

static inline bool char_in(uint32_t code, const char *set) {
  return code != 0 && code < 0x80 && strchr(set, (int)code) != NULL;
}

static inline uint32_t char_lower(uint32_t code) {
  if (code >= 0x80) return unicode_lower(code);
  return code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code;
}

static inline enum char_class char_classify(uint32_t code) {
  if (code < 0x80) {
    if (ascii_digit((char)code)) return CHAR_DIGIT;
    return ascii_letter((char)code) ? CHAR_LETTER : CHAR_OTHER;
  }
  if (unicode_digit(code) >= 0) return CHAR_DIGIT;
  return unicode_is_letter(code) ? CHAR_LETTER : CHAR_OTHER;
}

/* A character beyond ASCII, and how many bytes it takes. */
struct wide_char {
  uint32_t code, size;
};

PRIVATE struct wide_char text_decode(span text);

/* Consume and return the first character of a text that is not empty. */
static inline uint32_t text_next(span *text) {
  ASSERT(!span_empty(*text));
  if ((unsigned char)*text->at < 0x80) return (unsigned char)*text->at++;
  struct wide_char wide = text_decode(*text);
  text->at += wide.size;
  return wide.code;
}

/* Is the first character in one of the classes? */
static inline bool text_starts(span text, unsigned classes) {
  return !span_empty(text) && (char_classify(text_next(&text)) & classes);
}

/* Consume and return the longest run of characters in the classes. */
static inline span text_take(span *text, unsigned classes) {
  span run = {text->at, text->at};
  span rest = *text;
  while (!span_empty(rest) && (char_classify(text_next(&rest)) & classes)) {
    run.end = rest.at;
  }
  text->at = run.end;
  return run;
}

/* Consume a run of digits, or else one of letters. */
static inline span text_take_run(span *text) {
  span digits = text_take(text, CHAR_DIGIT);
  return span_empty(digits) ? text_take(text, CHAR_LETTER) : digits;
}

/* Consume up to the end of the next such run, or of the next run of letters,
 * and return that. It is empty if there is none. */
static inline span text_next_run(span *text) {
  text_take(text, CHAR_OTHER);
  return text_take_run(text);
}

static inline span text_next_word(span *text) {
  text_take(text, CHAR_DIGIT | CHAR_OTHER);
  return text_take(text, CHAR_LETTER);
}

/* text_take(), in ASCII alone. */
static inline span text_take_ascii(span *text, unsigned classes) {
  span run = {text->at, text->at};
  while (run.end != text->end && (unsigned char)*run.end < 0x80 &&
         (char_classify((unsigned char)*run.end) & classes)) {
    run.end++;
  }
  text->at = run.end;
  return run;
}

/* Is the text digits, at least one? */
static inline bool text_is_digits(span text) {
  return !span_empty(text_take(&text, CHAR_DIGIT)) && span_empty(text);
}

/* Consume the first byte if it is c. */
static inline bool text_skip_char(span *text, char c) {
  if (span_empty(*text) || *text->at != c) return false;
  text->at++;
  return true;
}

/* Consume it as often as it comes. */
static inline void text_skip_all(span *text, char c) {
  while (!span_empty(*text) && *text->at == c) text->at++;
}

/* Consume a lower-case letter, if it comes next, in either case. */
static inline bool text_skip_letter(span *text, char letter) {
  return text_skip_char(text, letter) ||
         text_skip_char(text, (char)(letter ^ 0x20));
}

/* Consume up to a delimiter and past it, and return what came before. */
static inline span text_take_until(span *text, char delimiter) {
  span taken = {text->at, text->at};
  while (!span_empty(*text) && !text_skip_char(text, delimiter)) {
    taken.end = ++text->at;
  }
  return taken;
}

/* Cut off the last delimiter and what follows it, and return what follows. If
 * there is no delimiter, that is the whole text. */
static inline span text_cut_after_last(span *text, char delimiter) {
  span taken = {text->end, text->end};
  while (!span_empty(*text) && *--text->end != delimiter) taken.at = text->end;
  return taken;
}

/* Consume the prefix, or cut off the suffix, if the text has it. */
PRIVATE bool text_skip(span *text, const char *prefix);
PRIVATE bool text_cut(span *text, const char *suffix);

/* Is the text this string? Does it have the string in it? */
PRIVATE bool text_is(span text, const char *string);
PRIVATE bool text_has(span text, const char *string);

/* Set *before to the text up to a delimiter, or else to all of it, and consume
 * that and the delimiter. Was there a delimiter? */
PRIVATE bool text_take_before(span *text, const char *delimiter, span *before);

/* Consume white space: ASCII's, U+00A0 and U+FEFF. Was there any? */
PRIVATE bool text_skip_space(span *text);

/* The text without the white space around it. */
PRIVATE span text_trim_any(span text);

static inline span text_trim(span text) {
  bool bare = !span_empty(text) && ascii_graphic(*text.at) &&
              ascii_graphic(text.end[-1]);
  return bare ? text : text_trim_any(text);
}

/* The number of characters. */
PRIVATE size_t text_length(span text);

/* Order by bytes; by code points, lower-cased first if fold is set. */
PRIVATE int text_compare_bytes(span a, span b);
PRIVATE int text_compare_words(span a, span b, bool fold);

/* Is the text this name, ignoring ASCII case as SQL does? */
PRIVATE bool text_is_name(span text, const char *name);

/* Consume the name in the same way, if the text starts with it. */
PRIVATE bool text_skip_name(span *text, const char *name);

#endif
