#include "quality.h"

#include "../base/number.h"
#include "hash.h"
#include "qualifier.h"

static const struct qualifier quality_words[] = {
    {"snapshot", QUALITY_SNAPSHOT},
    {"dev", QUALITY_DEV},
    {"ea", QUALITY_DEV},
    {"pre", QUALITY_DEV},
    {"preview", QUALITY_DEV},
    {"prerelease", QUALITY_DEV},
    {"pr", QUALITY_DEV},
    {"nightly", QUALITY_DEV},
    {"canary", QUALITY_DEV},
    {"experimental", QUALITY_DEV},
    {"alpha", QUALITY_ALPHA},
    {"beta", QUALITY_BETA},
    {"milestone", QUALITY_MILESTONE},
    {"rc", QUALITY_RC},
    {"cr", QUALITY_RC},
    {"pc", QUALITY_RC},
    {"release", QUALITY_RELEASE},
    {0},
};

const char *quality_name(enum quality quality) {
  return qualifier_name(quality_words, quality).at;
}

enum quality quality_of_initial(span word) {
  if (text_is_name(word, "a")) return QUALITY_ALPHA;
  if (text_is_name(word, "b")) return QUALITY_BETA;
  return text_is_name(word, "m") ? QUALITY_MILESTONE : QUALITY_RELEASE;
}

enum quality quality_of_words(span text, bool initials) {
  enum quality lowest = QUALITY_RELEASE;
  for (span word; !span_empty(word = text_next_word(&text));) {
    const struct qualifier *known = qualifier_find(quality_words, word, true);
    if (known) lowest = quality_lower(lowest, (enum quality)known->place);
    if (initials) lowest = quality_lower(lowest, quality_of_initial(word));
  }
  return lowest;
}

enum quality quality_of_whole_words(const struct scheme *scheme, span text) {
  (void)scheme;
  return quality_of_words(text, false);
}

enum quality quality_always_release(const struct scheme *scheme, span text) {
  (void)scheme;
  (void)text;
  return QUALITY_RELEASE;
}

/* Cut a separator and digits off the end. Returns how many digits, or 0. */
static size_t cut_field(span *text, const char *separator) {
  size_t digits = 0;
  for (; !span_empty(*text) && ascii_digit(text->end[-1]); digits++) {
    text->end--;
  }
  return text_cut(text, separator) ? digits : 0;
}

bool quality_is_deployed(span text) {
  return cut_field(&text, "-") > 0 && cut_field(&text, ".") == 6 &&
         cut_field(&text, "-") == 8;
}

enum quality quality_outside_hashes(const struct scheme *scheme, span text,
                                    quality_reader *read) {
  if (quality_is_deployed(text)) return QUALITY_SNAPSHOT;
  enum quality lowest = QUALITY_RELEASE;
  const char *numbers_end = numbers_leading(text).end;
  span stretch = text;
  while (!span_empty(text)) {
    const char *run = text.at;
    span after = text;
    span hash = hash_take(&after, run < numbers_end).certain;
    if (!span_empty(hash)) {
      lowest = quality_lower(lowest, read(scheme, (span){stretch.at, run}));
      stretch.at = text.at = hash.end;
    }
    text_take(&text, CHAR_LETTER | CHAR_DIGIT);
    text_take(&text, CHAR_OTHER);
  }
  return quality_lower(lowest, read(scheme, stretch));
}
