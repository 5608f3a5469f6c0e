/* Reading a COMPOSER version. members.h has the grammar. */
#include "members.h"

/* Each stands before any that it starts with. */
static const struct composer_word composer_words[] = {
    {"stable", "stable", COMPOSER_STABLE}, {"alpha", "alpha", COMPOSER_ALPHA},
    {"a", "alpha", COMPOSER_ALPHA},        {"beta", "beta", COMPOSER_BETA},
    {"b", "beta", COMPOSER_BETA},          {"rc", "rc", COMPOSER_RC},
    {"patch", "patch", COMPOSER_PATCH},    {"pl", "patch", COMPOSER_PATCH},
    {"p", "patch", COMPOSER_PATCH},
};

static bool starts_with_one_of(span text, const char *marks) {
  return char_in((unsigned char)byte_at(text, 0), marks);
}

/* Consume one of the marks, if it comes next. */
static bool skip_one_of(span *text, const char *marks) {
  if (!starts_with_one_of(*text, marks)) return false;
  text->at++;
  return true;
}

static span take_composer_name(span *text) {
  span name = {text->at, text->at};
  do {
    text_take_ascii(text, CHAR_LETTER | CHAR_DIGIT);
  } while (skip_one_of(text, "._-/+"));
  name.end = text->at;
  return name;
}

bool composer_is_name(span text) {
  return !span_empty(take_composer_name(&text)) && span_empty(text);
}

span composer_next_place(span *places) {
  skip_one_of(places, ".:-");
  if (!starts_with_one_of(*places, "xX*")) {
    return text_take_ascii(places, CHAR_DIGIT);
  }
  return span_of(places->at++, 1);
}

/* Consume one of the marks and a number, if both come next. */
static bool take_marked_number(span *rest, const char *marks) {
  if (!ascii_digit(byte_at(*rest, 1)) || !starts_with_one_of(*rest, marks)) {
    return false;
  }
  rest->at++;
  text_take_ascii(rest, CHAR_DIGIT);
  return true;
}

static bool take_wild_place(span *rest) {
  if (byte_at(*rest, 0) != '.' ||
      !char_in((unsigned char)byte_at(*rest, 1), "xX*")) {
    return false;
  }
  rest->at += 2;
  return true;
}

/* Consume the places, of which the first is a number. */
static void take_places(span *rest, struct composer *version) {
  span first = text_take_ascii(rest, CHAR_DIGIT);
  size_t count = 1;
  while (count < COMPOSER_PLACES && take_marked_number(rest, ".")) count++;
  version->numbers = (span){first.at, rest->at};
  if (count < COMPOSER_PLACES && take_wild_place(rest)) {
    for (count++; count < COMPOSER_PLACES; count++) {
      if (!take_wild_place(rest)) take_marked_number(rest, ".");
    }
  } else if (span_size(first) >= COMPOSER_DATE_DIGITS) {
    while (take_marked_number(rest, ".:-")) version->numbers.end = rest->at;
  }
  version->places = (span){first.at, rest->at};
}

static void take_composer_word(span *rest, struct composer *version) {
  for (size_t i = 0; !version->word && i < COUNT(composer_words); i++) {
    if (text_skip_name(rest, composer_words[i].spelling)) {
      version->word = &composer_words[i];
    }
  }
  if (!version->word) return;
  version->word_numbers.at = rest->at;
  text_take_ascii(rest, CHAR_DIGIT);
  do {
    version->word_numbers.end = rest->at;
  } while (take_marked_number(rest, ".-"));
}

static void take_composer_suffix(span *rest, struct composer *version) {
  if (!composer_is_line(version)) {
    skip_one_of(rest, "._-");
    version->suffix.at = rest->at;
    take_composer_word(rest, version);
  }
  span dev = *rest;
  skip_one_of(&dev, ".-");
  if (!version->word) version->suffix.at = dev.at;
  version->dev = text_skip_name(&dev, "dev");
  if (version->dev) *rest = dev;
  version->suffix.end =
      version->word || version->dev ? rest->at : version->suffix.at;
}

/* Consume a version. Returns NULL, or what should have come next. */
static const char *take_composer(span *rest, struct composer *version) {
  static const char name[] = "a letter, a digit or one of ._-/+";
  if (text_is(*rest, "master") || text_is(*rest, "trunk") ||
      text_is(*rest, "default") || text_skip_name(rest, "dev-")) {
    version->branch = take_composer_name(rest);
    return span_empty(version->branch) || !span_empty(*rest) ? name : NULL;
  }
  bool has_v = text_skip_letter(rest, 'v');
  if (!ascii_digit(byte_at(*rest, 0))) {
    return has_v ? "a digit" : "a digit, 'v' or dev-";
  }
  take_places(rest, version);
  if (span_empty(*rest) && !composer_is_line(version)) return NULL;
  take_composer_suffix(rest, version);
  if (composer_is_line(version) && !version->dev) return "-dev";
  if (text_skip_char(rest, '+')) {
    version->build = take_composer_name(rest);
    return span_empty(version->build) || !span_empty(*rest) ? name : NULL;
  }
  if (span_empty(*rest)) return NULL;
  return span_empty(version->suffix)
             ? "alpha, beta, rc, patch, stable, dev, '+' or the end"
             : "'+' or the end";
}

bool composer_read(span text, struct composer *version,
                   struct syntax_error *error) {
  *version = (struct composer){0};
  error->expected = take_composer(&text, version);
  error->at = text.at;
  return !error->expected;
}

struct composer composer_parts_of(span text) {
  struct composer version;
  struct syntax_error unused;
  composer_read(text, &version, &unused);
  return version;
}
