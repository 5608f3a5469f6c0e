/* VERSIBLE: numbers and words, with or without dots between them, and then any
 * number of tags: more of the same behind a `-` or a `+`. Nothing is padded. */
#include "list.h"

#include "../base/number.h"
#include "../core/compare.h"
#include "../core/fast_paths.h"
#include "../core/parts.h"
#include "../core/quality.h"
#include "../core/syntax.h"
#include "../range/parse.h"

enum {
  VERSIBLE_MINUS = '%',
  VERSIBLE_PLUS = '*',
  VERSIBLE_WORD = '+',
};

static enum validity versible_check(const struct scheme *scheme, span text,
                                    struct syntax_error *error) {
  (void)scheme;
  for (;;) {
    if (span_empty(text_take(&text, CHAR_LETTER | CHAR_DIGIT))) {
      *error = (struct syntax_error){text.at, "a letter or a digit"};
      return INVALID;
    }
    if (span_empty(text)) return ORDERED;
    if (*text.at != '.' && *text.at != '-' && *text.at != '+') {
      *error =
          (struct syntax_error){text.at, "a letter, a digit, '.', '-' or '+'"};
      return INVALID;
    }
    text.at++;
  }
}

static bool versible_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (text_skip_char(rest, '-')) push_mark(stream, VERSIBLE_MINUS);
  if (text_skip_char(rest, '+')) push_mark(stream, VERSIBLE_PLUS);
  text_skip_char(rest, '.');
  span digits = text_take(rest, CHAR_DIGIT);
  if (span_empty(digits)) {
    push_word(stream, VERSIBLE_WORD, text_take(rest, CHAR_LETTER), false);
  } else {
    push_number(stream, digits);
  }
  return !span_empty(*rest);
}

/* The valid versions that are all ASCII. */
enum {
  WANTS_COMPONENT = FIRST_STATE,
  IN_COMPONENT,
};

static const transitions ascii_versible[] = {
    [WANTS_COMPONENT] = {ON_DIGITS(IN_COMPONENT), ON_LETTERS(IN_COMPONENT)},
    [IN_COMPONENT] = {ON_DIGITS(IN_COMPONENT),
                      ON_LETTERS(IN_COMPONENT), ['.'] = WANTS_COMPONENT,
                      ['-'] = WANTS_COMPONENT, ['+'] = WANTS_COMPONENT},
};

static const struct syntax versible_syntax = {ascii_versible,
                                              1U << IN_COMPONENT, NULL};

/* In ASCII versions the same text gives the same tokens, and every number is a
 * token. */
static int versible_compare(const struct scheme *scheme, span a, span b) {
  struct first_difference difference = first_difference(a, b);
  if (!syntax_fits(scheme->syntax, a) || !syntax_fits(scheme->syntax, b)) {
    return compare_tokens(scheme, a, b);
  }
  int order = compare_differing_numbers(a, b, difference);
  return order ? order : compare_from_difference(scheme, a, b, difference);
}

/* The components before the first tag, or those of one tag. */
struct tag {
  char sign; /* 0 before the first tag */
  span text;
};

static struct tag take_tag(span *rest) {
  struct tag tag = {0};
  if (*rest->at == '-' || *rest->at == '+') tag.sign = *rest->at++;
  tag.text.at = rest->at;
  while (!span_empty(*rest) && *rest->at != '-' && *rest->at != '+') rest->at++;
  tag.text.end = rest->at;
  return tag;
}

static void versible_items(const struct scheme *scheme, span text,
                           struct buffer *items) {
  (void)scheme;
  for (unsigned segment = 0; !span_empty(text); segment++) {
    items_add_runs(items, take_tag(&text).text, segment);
  }
}

enum {
  VERSIBLE_QUALIFIER = LEADING_PART_COUNT,
  VERSIBLE_BUILD,
};

static const struct part versible_parts[] = {
    LEADING_PARTS,
    [VERSIBLE_QUALIFIER] = {.name = "qualifier"},
    [VERSIBLE_BUILD] = {.name = "build"},
    {0},
};

static void versible_split(const struct scheme *scheme, span text,
                           span *values) {
  (void)scheme;
  while (!span_empty(text)) {
    struct tag tag = take_tag(&text);
    span *value =
        &values[tag.sign == '-' ? VERSIBLE_QUALIFIER : VERSIBLE_BUILD];
    if (tag.sign && span_empty(*value)) *value = tag.text;
  }
}

static enum quality versible_quality(const struct scheme *scheme, span text) {
  if (quality_is_deployed(text)) return QUALITY_SNAPSHOT;
  enum quality lowest = QUALITY_RELEASE;
  while (!span_empty(text)) {
    struct tag tag = take_tag(&text);
    if (tag.sign == '+') continue;
    enum quality quality =
        quality_outside_hashes(scheme, tag.text, quality_of_whole_words);
    if (tag.sign == '-' && quality == QUALITY_RELEASE) quality = QUALITY_DEV;
    lowest = quality_lower(lowest, quality);
  }
  return lowest;
}

/* A version that ends in a number stands for all up to the next such number. */
static bool widen_to_series(struct parser *parser, struct interval *interval) {
  return !number_write_next(&parser->derived, interval->lower.text) ||
         operand_derive(parser, EDGE_BEFORE, &interval->upper);
}

static bool ends_in_number(span text) {
  span last = {0};
  while (!span_empty(text)) {
    text_take(&text, CHAR_LETTER | CHAR_OTHER);
    last = text_take(&text, CHAR_DIGIT);
  }
  return !span_empty(last);
}

/* 1.0.* is [1.0,1.1). */
static bool versible_operand(struct parser *parser, span word, enum place place,
                             struct interval *interval) {
  span series = word;
  if (place != PLACE_ALONE || !text_cut(&series, ".*") ||
      !ends_in_number(series)) {
    return operand_read(parser, word, place, interval);
  }
  parser->range->form = FORM_WILDCARD;
  return operand_read(parser, series, PLACE_AT_LEAST, interval) &&
         widen_to_series(parser, interval);
}

static const char *versible_restriction(const struct range *range, size_t i) {
  const struct interval *interval = range_interval(range, i);
  bool unbounded = bound_open(&interval->lower) && bound_open(&interval->upper);
  return unbounded ? "needs at least one bound" : forbid_unions(range, i);
}

static const struct style versible_style = {
    BRACKET_TERMS,
    .pin = "[%v]",
    .floor = "-A",
};

static const struct notation versible_notation = {
    .style = &versible_style,
    .operand = versible_operand,
    .widen_bare = widen_to_series,
    .restriction = versible_restriction,
};

PRIVATE_DATA const struct scheme versible_scheme = {
    .name = "VERSIBLE",
    .check = versible_check,
    .step = versible_step,
    .items = versible_items,
    .parts = versible_parts,
    .split = versible_split,
    .quality = versible_quality,
    .free_form = true,
    .notation = &versible_notation,
    .fast.by_packed_numbers = true,
    .syntax = &versible_syntax,
    SYNTAX_FAST_PATHS(versible_compare),
};
