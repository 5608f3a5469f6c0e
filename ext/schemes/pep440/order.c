/* The grammar and the order of PEP440. */
#include "members.h"

/* Each before those that it starts with. */
static const struct phase_word phase_words[] = {
    {"dev", "dev", PHASE_DEV, '#', QUALITY_DEV},
    {"alpha", "a", PHASE_PRE, '$', QUALITY_ALPHA},
    {"a", "a", PHASE_PRE, '$', QUALITY_ALPHA},
    {"beta", "b", PHASE_PRE, '%', QUALITY_BETA},
    {"b", "b", PHASE_PRE, '%', QUALITY_BETA},
    {"rc", "rc", PHASE_PRE, '&', QUALITY_RC},
    {"c", "rc", PHASE_PRE, '&', QUALITY_RC},
    {"preview", "rc", PHASE_PRE, '&', QUALITY_RC},
    {"pre", "rc", PHASE_PRE, '&', QUALITY_RC},
    {"post", "post", PHASE_POST, '+', QUALITY_RELEASE},
    {"rev", "post", PHASE_POST, '+', QUALITY_RELEASE},
    {"r", "post", PHASE_POST, '+', QUALITY_RELEASE},
};

/* Consume the longest word of the list that the text starts with. */
static const struct phase_word *take_phase_word(span *text) {
  char first = (char)(byte_at(*text, 0) | 0x20);
  for (size_t i = 0; i < COUNT(phase_words); i++) {
    const char *word = phase_words[i].word;
    if (*word == first && text_skip_name(text, word)) return &phase_words[i];
  }
  return NULL;
}

const struct phase_word *pep440_word(span word) {
  const struct phase_word *found = take_phase_word(&word);
  return span_empty(word) ? found : NULL;
}

static bool skip_separator(span *text) {
  return text_skip_char(text, '.') || text_skip_char(text, '-') ||
         text_skip_char(text, '_');
}

/* Consume a stage, if one comes next. */
static struct stage take_stage(span *text) {
  span rest = *text;
  struct stage stage = {0};
  if (byte_at(rest, 0) == '-' && ascii_digit(byte_at(rest, 1))) {
    stage.kind = pep440_word(span_from("post"));
  } else {
    skip_separator(&rest);
    stage.kind = take_phase_word(&rest);
    if (!stage.kind) return stage;
  }
  skip_separator(&rest);
  stage.number = text_take_ascii(&rest, CHAR_DIGIT);
  stage.text = (span){text->at, rest.at};
  *text = rest;
  return stage;
}

span pep440_take_epoch(span *text) {
  text_skip_letter(text, 'v');
  return ascii_digit(byte_at(*text, 0)) ? number_take_before(text, '!')
                                        : span_none();
}

span pep440_next_local(span *local) {
  span run = text_take_ascii(local, CHAR_LETTER | CHAR_DIGIT);
  skip_separator(local);
  return run;
}

/* Consume as much as is a version. Returns what was expected next, or NULL. */
static const char *take_pep440(span *rest, struct pep440 *version) {
  *version = (struct pep440){.epoch = pep440_take_epoch(rest)};
  version->numbers.at = rest->at;
  if (span_empty(text_take_ascii(rest, CHAR_DIGIT))) return "a digit";
  while (byte_at(*rest, 0) == '.' && ascii_digit(byte_at(*rest, 1))) {
    rest->at++;
    text_take_ascii(rest, CHAR_DIGIT);
  }
  version->numbers.end = rest->at;

  for (enum phase least = PHASE_PRE; !span_empty(*rest);) {
    span ahead = *rest;
    struct stage stage = take_stage(&ahead);
    if (!stage.kind || stage.kind->phase < least) break;
    version->stages[stage.kind->phase] = stage;
    least = stage.kind->phase + 1;
    *rest = ahead;
  }
  if (span_empty(*rest)) return NULL;
  if (!text_skip_char(rest, '+')) {
    return "a pre, a post, a dev and a local version, in that order, or the "
           "end";
  }
  version->local = *rest;
  do {
    if (span_empty(text_take_ascii(rest, CHAR_LETTER | CHAR_DIGIT))) {
      return "a letter or a digit";
    }
  } while (skip_separator(rest));
  return span_empty(*rest) ? NULL : "a letter, a digit or one of .-_";
}

void pep440_read(span text, struct pep440 *version) {
  take_pep440(&text, version);
}

enum validity pep440_check(const struct scheme *scheme, span text,
                           struct syntax_error *error) {
  (void)scheme;
  struct pep440 version;
  const char *expected = take_pep440(&text, &version);
  *error = (struct syntax_error){text.at, expected};
  return expected ? INVALID : ORDERED;
}

/* The numbers up to the last that is greater than 0. */
static span without_last_zeros(span numbers) {
  span kept = {numbers.at, numbers.at};
  while (!span_empty(numbers)) {
    span digits = numbers_next(&numbers);
    if (!number_is_zero(digits)) kept.end = digits.end;
  }
  return kept;
}

enum {
  PEP440_UNREAD,
  PEP440_IN_PUBLIC,
  PEP440_IN_LOCAL
};

void pep440_open_tail(struct stream *stream, const struct scheme *scheme,
                      span tail) {
  stream_open(stream, scheme, tail, RANK_END);
  stream->state = PEP440_IN_PUBLIC;
}

/* Each step pushes a number, a stage or a run of the local version. `ahead` has
 * the numbers that are left, and `rest` what follows them. */
bool pep440_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (stream->state == PEP440_UNREAD) {
    push_epoch(stream, pep440_take_epoch(rest));
    span numbers = numbers_leading(*rest);
    stream->ahead = without_last_zeros(numbers);
    rest->at = numbers.end;
    stream->state = PEP440_IN_PUBLIC;
  } else if (!span_empty(stream->ahead)) {
    push_number(stream, numbers_next(&stream->ahead));
  } else if (stream->state == PEP440_IN_LOCAL) {
    span run = pep440_next_local(rest);
    if (text_is_digits(run)) {
      push_number(stream, run);
    } else {
      push_word(stream, PEP440_LOCAL_WORD, run, true);
    }
  } else if (text_skip_char(rest, '+')) {
    push_mark(stream, PEP440_LOCAL);
    stream->state = PEP440_IN_LOCAL;
  } else {
    struct stage stage = take_stage(rest);
    if (!stage.kind) return false;
    push_mark(stream, stage.kind->rank);
    push_number(stream, stage.number);
  }
  return !span_empty(stream->ahead) || !span_empty(*rest);
}
