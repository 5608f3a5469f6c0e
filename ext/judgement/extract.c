/* Each run of numbers in the text might start the version. The likeliest one
 * wins, and the version goes on from there to a space, an odd character, or the
 * suffix of a file's name. */
#include "extract.h"

#include "../base/number.h"
#include "file_name.h"
#include "name_search.h"
#include "words.h"

/* How likely a run of numbers is to start the version, least first. */
enum likelihood {
  PART_OF_A_NAME,  /* log4j, 7zip */
  LONE_NUMBER,     /* less-590 */
  MARKED_NUMBER,   /* v2, 1_1_1 */
  DOTTED_IN_NAME,  /* go1.21, or any dotted numbers in parentheses */
  DOTTED_AS_SCALA, /* spark_2.12, unless better follows in the same word */
  DOTTED,          /* cart-1.2 */
  IN_ITS_FIELD,    /* cart_1.2_all.deb */
};

struct guess {
  enum likelihood likelihood;
  span text; /* from the start of the version, to the furthest that it can go */
};

static bool in_a_word(char c) {
  return ascii_letter(c) || ascii_digit(c) || (unsigned char)c >= 0x80;
}

/* The byte so far before a place in the text, or 0 before its start. */
static char byte_before(span text, const char *at, size_t distance) {
  return (char)((size_t)(at - text.at) < distance ? 0 : *(at - distance));
}

/* Consume numbers with the separator between them, and return how many. */
static size_t take_joined_numbers(span *text, char separator) {
  size_t count = 0;
  do {
    text_take_ascii(text, CHAR_DIGIT);
    count++;
  } while (ascii_digit(byte_at(*text, 1)) && text_skip_char(text, separator));
  return count;
}

/* May this follow a number that is a version on its own? 9e and 8u392 are
 * versions, while 7zip, 3d2y and 5fe3a1b are not. */
static bool may_follow_lone_number(span rest) {
  size_t letters = span_size(text_take_ascii(&rest, CHAR_LETTER));
  if (letters == 0) return true;
  bool has_number = !span_empty(text_take_ascii(&rest, CHAR_DIGIT));
  return (has_number || letters == 1) && !in_a_word(byte_at(rest, 0));
}

/* Consume the run of numbers that `rest` starts with, and judge it. */
static enum likelihood take_numbers(span segment, span *rest) {
  char before = byte_before(segment, rest->at, 1);
  bool after_v =
      (before | 0x20) == 'v' && !in_a_word(byte_before(segment, rest->at, 2));
  bool in_name = in_a_word(before) && !after_v;
  char separator = (char)(in_name ? '.' : numbers_separator(*rest));
  size_t count = take_joined_numbers(rest, separator);

  bool before_commit = byte_at(*rest, 0) == '.' && byte_at(*rest, 1) == 'v';
  if (count == 1 && before_commit && !in_name) return DOTTED; /* 243.vc9e11f */
  if (count == 1) {
    if (in_name || !may_follow_lone_number(*rest)) return PART_OF_A_NAME;
    return after_v ? MARKED_NUMBER : LONE_NUMBER;
  }
  if (separator == '_') return MARKED_NUMBER;
  if (in_name) return DOTTED_IN_NAME;
  return before == '_' && count == 2 ? DOTTED_AS_SCALA : DOTTED;
}

/* Consume an epoch, if dotted numbers follow it: 1:2.3 or 1!2.3. */
static void skip_epoch(span *text) {
  span rest = *text;
  if (span_empty(text_take_ascii(&rest, CHAR_DIGIT))) return;
  if (!text_skip_char(&rest, ':') && !text_skip_char(&rest, '!')) return;
  span numbers = rest;
  if (ascii_digit(byte_at(rest, 0)) && take_joined_numbers(&numbers, '.') > 1) {
    *text = rest;
  }
}

/* The first of the likeliest guesses in a text with no space and no slash. */
static struct guess guess_in_segment(span segment) {
  struct guess best = {IN_ITS_FIELD, version_field_of(segment)};
  if (!span_empty(best.text)) return best;

  best.likelihood = PART_OF_A_NAME;
  for (span rest = segment; !span_empty(rest);) {
    bool starts_word = !in_a_word(byte_before(segment, rest.at, 1));
    if (ascii_digit(*rest.at)) {
      span start = rest;
      if (starts_word) skip_epoch(&rest);
      enum likelihood likelihood = take_numbers(segment, &rest);
      if (likelihood > best.likelihood) {
        best = (struct guess){likelihood, start};
      }
    } else if (!starts_word || span_empty(take_architecture(&rest))) {
      rest.at++;
    }
  }
  return best;
}

/* In a path, the last segment that is as likely as any wins. */
static struct guess guess_in_word(span word) {
  struct guess best = {0};
  while (!span_empty(word)) {
    span path = text_take_until(&word, '/');
    while (!span_empty(path)) {
      struct guess guess = guess_in_segment(text_take_until(&path, '\\'));
      if (guess.likelihood >= best.likelihood) best = guess;
    }
  }
  return best;
}

/* Consume a word and the white space after it, and return the word. */
static span take_spaced_word(span *text) {
  span word = {text->at, text->at};
  while (!span_empty(*text) && !text_skip_space(text)) word.end = ++text->at;
  return word;
}

/* In a banner, the first word that is as likely as any wins. What stands in
 * parentheses is often the version of something else. */
static struct guess guess_in_text(span text) {
  struct guess best = {0};
  bool in_parentheses = false;
  while (!span_empty(text) && best.likelihood < DOTTED_AS_SCALA) {
    span word = take_spaced_word(&text);
    in_parentheses |= byte_at(word, 0) == '(';
    struct guess guess = guess_in_word(word);
    if (in_parentheses && guess.likelihood > DOTTED_IN_NAME) {
      guess.likelihood = DOTTED_IN_NAME;
    }
    if (guess.likelihood > best.likelihood) best = guess;
    in_parentheses &= !text_has(word, ")");
  }
  return best;
}

/* The version that a text starts with. It ends in a letter or a digit, or in
 * the underscore that Jenkins puts after the letters a and b of a commit. */
static span version_at_start(span text) {
  span version = {text.at, text.at};
  skip_epoch(&text);
  for (; !span_empty(text) && !starts_file_suffix(text); text.at++) {
    char c = *text.at;
    bool ends_commit = c == '_' && char_in((unsigned char)text.at[-1], "ab");
    if (ascii_letter(c) || ascii_digit(c) || ends_commit) {
      version.end = text.at + 1;
    } else if (!char_in((unsigned char)c, ".-_+~")) {
      break;
    }
  }
  return version;
}

static span version_of(struct guess guess) {
  if (guess.likelihood == PART_OF_A_NAME) return span_none();
  return guess.likelihood == IN_ITS_FIELD ? guess.text
                                          : version_at_start(guess.text);
}

/* The version that stands right after a name, as in cart-1.2 or cart v2. An
 * underscore is left out, since in cart_2.12-1.0 the name goes on. */
static span version_right_after(span rest) {
  if (!text_skip_space(&rest)) {
    if (!char_in((unsigned char)byte_at(rest, 0), "-./:=@")) return span_none();
    rest.at++;
  }
  text_skip_letter(&rest, 'v');
  return ascii_digit(byte_at(rest, 0)) ? version_at_start(rest) : span_none();
}

/* The version after the name, or the one that was guessed if the text does not
 * have the name. */
static span version_after_name(struct name_search *search, span text,
                               struct guess guess) {
  if (!name_search_next(search)) return version_of(guess);
  span after_first = search->rest;
  if (guess.likelihood == IN_ITS_FIELD && guess.text.at >= after_first.at) {
    return guess.text;
  }
  do {
    span rest = search->rest;
    bool starts_word =
        !in_a_word(byte_before(text, rest.at, span_size(search->name) + 1));
    span version = starts_word ? version_right_after(rest) : span_none();
    if (!span_empty(version)) return version;
  } while (name_search_next(search));
  return version_of(guess_in_text(after_first));
}

bool extract_version(span text, span name, span *version) {
  struct guess guess = guess_in_text(text);
  if (span_empty(name)) {
    *version = version_of(guess);
    return true;
  }
  struct name_search search;
  bool ok = name_search_start(&search, text, name);
  if (ok) *version = version_after_name(&search, text, guess);
  name_search_free(&search);
  return ok;
}

bool extract_comma_numbers(struct buffer *out, span text) {
  for (bool first = true;; first = false) {
    span digits = text_take_ascii(&text, CHAR_DIGIT);
    if (span_empty(digits)) return false;
    buffer_add_span(out, digits);
    text_skip_space(&text);
    if (!text_skip_char(&text, ',')) return !first && span_empty(text);
    buffer_add_char(out, '.');
    text_skip_space(&text);
  }
}
