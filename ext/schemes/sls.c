/* SLS: three numbers and a suffix, all in ASCII. An orderable suffix is
 * [-rcN][-N-gHASH]; any other valid one is [-[a-z0-9-]+][.dirty]. */
#include "list.h"

#include "../base/number.h"
#include "../core/compare.h"
#include "../core/fast_paths.h"
#include "../core/parts.h"
#include "../core/syntax.h"
#include "../range/foreign_syntax.h"
#include "../range/parse.h"
#include "../range/rangify.h"

enum {
  SLS_CANDIDATE = '$',
  SLS_DESCRIPTION = '+',
};

/* The orderable versions. Each state is named for what it has just read. */
enum {
  SLS_START = FIRST_STATE,
  AT_MAJOR,
  AT_FIRST_DOT,
  AT_MINOR,
  AT_SECOND_DOT,
  AT_PATCH,
  AT_DASH,
  AT_R,
  AT_RC,
  AT_CANDIDATE,
  AT_CANDIDATE_DASH,
  AT_DISTANCE,
  AT_DISTANCE_DASH,
  AT_G,
  AT_HASH,
};

static const transitions orderable_sls[] = {
    [SLS_START] = {ON_DIGITS(AT_MAJOR)},
    [AT_MAJOR] = {ON_DIGITS(AT_MAJOR), ['.'] = AT_FIRST_DOT},
    [AT_FIRST_DOT] = {ON_DIGITS(AT_MINOR)},
    [AT_MINOR] = {ON_DIGITS(AT_MINOR), ['.'] = AT_SECOND_DOT},
    [AT_SECOND_DOT] = {ON_DIGITS(AT_PATCH)},
    [AT_PATCH] = {ON_DIGITS(AT_PATCH), ['-'] = AT_DASH},
    [AT_DASH] = {ON_DIGITS(AT_DISTANCE), ['r'] = AT_R},
    [AT_R] = {['c'] = AT_RC},
    [AT_RC] = {ON_DIGITS(AT_CANDIDATE)},
    [AT_CANDIDATE] = {ON_DIGITS(AT_CANDIDATE), ['-'] = AT_CANDIDATE_DASH},
    [AT_CANDIDATE_DASH] = {ON_DIGITS(AT_DISTANCE)},
    [AT_DISTANCE] = {ON_DIGITS(AT_DISTANCE), ['-'] = AT_DISTANCE_DASH},
    [AT_DISTANCE_DASH] = {['g'] = AT_G},
    [AT_G] = {ON_HEX(AT_HASH)},
    [AT_HASH] = {ON_HEX(AT_HASH)},
};

static const struct syntax sls_syntax = {
    orderable_sls, 1U << AT_PATCH | 1U << AT_CANDIDATE | 1U << AT_HASH, NULL};

/* Consume ASCII digits, and lower-case letters up to `last` (0 for none). */
static span take_ascii(span *rest, char last) {
  span run = {rest->at, rest->at};
  while (run.end != rest->end &&
         (ascii_digit(*run.end) || (*run.end >= 'a' && *run.end <= last))) {
    run.end++;
  }
  rest->at = run.end;
  return run;
}

/* Consume three numbers. Returns what was expected instead, or NULL. */
static const char *take_base(span *rest) {
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    if (i > 0 && !text_skip_char(rest, '.')) return "'.'";
    if (span_empty(take_ascii(rest, 0))) return "a digit";
  }
  return NULL;
}

struct sls_version {
  span numbers[LEADING_PART_COUNT];
  span rc, distance, hash;
  span description; /* the suffix of a non-orderable version */
};

/* Take a valid version or a floor apart. What it lacks is empty. */
static void sls_read(span text, struct sls_version *version) {
  span rest = text;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    text_skip_char(&rest, '.');
    version->numbers[i] = take_ascii(&rest, 0);
  }
  version->rc = version->distance = version->hash = version->description =
      span_of(text.end, 0);
  if (span_empty(rest)) return;
  if (!syntax_fits(&sls_syntax, text)) {
    version->description = rest;
    return;
  }
  if (text_skip(&rest, "-rc")) version->rc = take_ascii(&rest, 0);
  if (text_skip_char(&rest, '-')) version->distance = take_ascii(&rest, 0);
  if (text_skip(&rest, "-g")) version->hash = rest;
}

/* Consume a non-orderable suffix. Returns what was expected, or NULL. */
static const char *skip_description(span *rest) {
  const char *expected = "'-', '.dirty' or the end";
  if (text_skip_char(rest, '-')) {
    const char *start = rest->at;
    do {
      take_ascii(rest, 'z');
    } while (text_skip_char(rest, '-'));
    if (rest->at == start) return "a-z, 0-9 or '-'";
    expected = "a-z, 0-9, '-', '.dirty' or the end";
  }
  if (text_skip(rest, ".dirty")) expected = "the end";
  return span_empty(*rest) ? NULL : expected;
}

static enum validity sls_check(const struct scheme *scheme, span text,
                               struct syntax_error *error) {
  (void)scheme;
  const char *expected = take_base(&text);
  if (!expected) expected = skip_description(&text);
  *error = (struct syntax_error){text.at, expected};
  return expected ? INVALID : UNORDERED;
}

/* A candidate is less than its release, and a distance is greater than what it
 * counts from. The hash has no token. */
static bool sls_step(struct stream *stream) {
  struct sls_version version;
  sls_read(stream->text, &version);
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    push_number(stream, version.numbers[i]);
  }
  if (!span_empty(version.description)) {
    push_word(stream, SLS_DESCRIPTION, version.description, false);
  }
  if (!span_empty(version.rc)) {
    push_mark(stream, SLS_CANDIDATE);
    push_number(stream, version.rc);
  }
  if (!span_empty(version.distance)) push_number(stream, version.distance);
  return false;
}

/* In orderable versions, every number before the hash is a token. Where one
 * ends and the other goes on, it goes down with -rc and up with a distance. */
static int sls_compare(const struct scheme *scheme, span a, span b) {
  struct first_difference difference = first_difference(a, b);
  if (difference.none) return 0;
  if (difference.after_other_text && memchr(a.at, 'g', difference.at)) return 0;
  int order = compare_differing_numbers(a, b, difference);
  if (order != 0) return order;
  if (difference.at == span_size(a) && b.at[difference.at] == '-') {
    return b.at[difference.at + 1] == 'r' ? 1 : -1;
  }
  if (difference.at == span_size(b) && a.at[difference.at] == '-') {
    return a.at[difference.at + 1] == 'r' ? -1 : 1;
  }
  return compare_tokens(scheme, a, b);
}

/* A hash is one word, with its `g`. */
static void sls_items(const struct scheme *scheme, span text,
                      struct buffer *items) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  const char *g = span_empty(version.hash) ? text.end : version.hash.at - 1;
  span hash = {g, text.end};
  items_add_runs(items, (span){text.at, g}, 0);
  if (!span_empty(hash)) item_add(items, (struct item){hash, hash, false, 0});
}

enum {
  SLS_RC = LEADING_PART_COUNT,
  SLS_DISTANCE,
  SLS_HASH,
  SLS_TYPE,
};

static const struct part sls_parts[] = {
    LEADING_PARTS,
    [SLS_RC] = {.name = "rc", .numeric = true},
    [SLS_DISTANCE] = {.name = "distance", .numeric = true},
    [SLS_HASH] = {.name = "hash"},
    [SLS_TYPE] = {.name = "type"},
    {0},
};

static const char *sls_type(const struct sls_version *version) {
  bool snapshot = !span_empty(version->hash);
  if (!span_empty(version->description)) return "non_orderable";
  if (!span_empty(version->rc)) return snapshot ? "rc_snapshot" : "rc";
  return snapshot ? "release_snapshot" : "release";
}

static void sls_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  values[SLS_RC] = version.rc;
  values[SLS_DISTANCE] = version.distance;
  values[SLS_HASH] = version.hash;
  values[SLS_TYPE] = span_from(sls_type(&version));
}

static enum quality sls_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  if (!span_empty(version.hash)) return QUALITY_SNAPSHOT;
  return span_empty(version.rc) ? QUALITY_RELEASE : QUALITY_RC;
}

static bool sls_is_release(span text) {
  return !memchr(text.at, '-', span_size(text));
}

/* If the word is a matcher, cut off its x's and return how many it had. */
static size_t cut_matcher(span *word) {
  if (text_is(*word, "x.x.x")) {
    word->end = word->at;
    return LEADING_PART_COUNT;
  }
  span numbers = *word;
  size_t count = text_cut(&numbers, ".x.x") ? 2 : text_cut(&numbers, ".x");
  span rest = numbers;
  bool fits = count > 0 && !span_empty(take_ascii(&rest, 0));
  if (count == 1) {
    fits =
        fits && text_skip_char(&rest, '.') && !span_empty(take_ascii(&rest, 0));
  }
  if (!fits || !span_empty(rest)) return 0;
  *word = numbers;
  return count;
}

/* The matcher 1.2.x is [1.2.0,1.3.0-rc0): no version of 1.3.0 is less than
 * rc0. */
static bool sls_operand(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  static const char *const zeros[] = {"", ".0", ".0.0", "0.0.0"};
  size_t wild =
      place == PLACE_ALONE || place == PLACE_AT_MOST ? cut_matcher(&word) : 0;
  if (wild == 0) return operand_read(parser, word, place, interval);
  if (place == PLACE_ALONE) {
    parser->range->form = FORM_WILDCARD;
    parser->range->split = true; /* with no pre-releases */
    buffer_add_span(&parser->derived, word);
    buffer_add_string(&parser->derived, zeros[wild]);
    if (!operand_derive(parser, EDGE_BEFORE, &interval->lower)) return false;
  }
  if (!number_write_next(&parser->derived, word)) return true;
  buffer_add_string(&parser->derived, zeros[wild]);
  buffer_add_string(&parser->derived, "-rc0");
  return operand_derive(parser, EDGE_BEFORE, &interval->upper);
}

static void sls_series(struct buffer *out, const struct scheme *scheme,
                       span version, bool upper) {
  rangify_series(out, scheme, version, upper, LEADING_PART_COUNT);
}

static const struct style sls_style = {
    BRACKET_TERMS,
    .idioms = {"%n.x", "%n.x.x", "x.x.x"},
    .pin = "[%v]",
    .everything = "(,)",
    .either = ",",
    .floor = "-rc0",
    .idioms_stand_alone = true,
};

static const struct notation sls_notation = {
    .style = &sls_style,
    .operand = sls_operand,
    .foreign_bare = foreign_syntax_in_bare,
    .series = sls_series,
};

PRIVATE_DATA const struct scheme sls_scheme = {
    .name = "SLS",
    .has_dated_line = true,
    .check = sls_check,
    .step = sls_step,
    .items = sls_items,
    .parts = sls_parts,
    .split = sls_split,
    .quality = sls_quality,
    .notation = &sls_notation,
    .fast.by_packed_numbers = true,
    .fast.is_release = sls_is_release,
    .syntax = &sls_syntax,
    SYNTAX_FAST_PATHS(sls_compare),
};
