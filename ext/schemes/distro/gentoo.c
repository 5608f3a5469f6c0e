/* GENTOO: the versions of the Package Manager Specification, and the operators
 * of its dependencies. ALPINE's grammar grew out of this one and includes it,
 * so the two have the same parts. */
#include "alpine_members.h"

#include "../../base/number.h"
#include "../../core/compare.h"
#include "../../range/foreign_syntax.h"
#include "../../range/formula.h"
#include "../list.h"

enum {
  GENTOO_PRERELEASE_SUFFIX = '$',
  GENTOO_REVISION = '*',
  GENTOO_PATCH_SUFFIX = '.',
  GENTOO_LETTER = '/', /* the letter follows, as a rank */
  GENTOO_CEILING = '^',
  GENTOO_DECIMALS = '_', /* the digits behind a leading zero */
};

/* After a dot, a number that starts with 0 is a fraction. So 010 becomes the
 * number 0 and then the word "1", whose rank is greater than any other token
 * that can follow a number. */
static void push_number_or_fraction(struct stream *stream, span digits) {
  if (*digits.at != '0') {
    push_number(stream, digits);
    return;
  }
  push_number(stream, span_of(digits.at++, 1));
  while (!span_empty(digits) && digits.end[-1] == '0') digits.end--;
  if (!span_empty(digits)) push_word(stream, GENTOO_DECIMALS, digits, false);
}

/* A missing number is 0. But a floor or a ceiling that ends with the word is
 * below or above every number. */
static void push_gentoo_suffix(struct stream *stream) {
  unsigned place = alpine_take_suffix(&stream->rest);
  if (place < PRERELEASE_SUFFIXES) {
    push_place(stream, GENTOO_PRERELEASE_SUFFIX, place);
  } else {
    push_mark(stream, GENTOO_PATCH_SUFFIX);
  }
  if (span_empty(stream->rest) && stream->end_rank != RANK_END) return;
  push_number(stream, text_take_ascii(&stream->rest, CHAR_DIGIT));
}

static bool gentoo_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (text_skip_char(rest, '.')) {
    push_number_or_fraction(stream, text_take_ascii(rest, CHAR_DIGIT));
  } else if (text_skip_char(rest, '_')) {
    push_gentoo_suffix(stream);
  } else if (ascii_letter(*rest->at)) {
    push_mark(stream, GENTOO_LETTER);
    push_mark(stream, *rest->at++);
  } else if (text_skip(rest, "-r")) {
    if (number_is_zero(*rest)) return false;
    push_mark(stream, GENTOO_REVISION);
  } else {
    push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  }
  return !span_empty(*rest);
}

/* The same text gives the same tokens, and a number without a leading zero is
 * one. */
static int gentoo_compare(const struct scheme *scheme, span a, span b) {
  struct first_difference difference = first_difference(a, b);
  int order = compare_differing_numbers(a, b, difference);
  return order ? order : compare_from_difference(scheme, a, b, difference);
}

/* Nothing follows a revision, so the star after one adds nothing. */
static bool gentoo_equal(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  bool has_star = span_size(word) > 1 && text_cut(&word, "*");
  if (has_star && !text_has(word, "-")) {
    return alpine_read_prefix(parser, word, place, interval);
  }
  return operand_read(parser, word, place, interval);
}

/* The revisions of a version end where those with the suffix _p begin. */
static bool gentoo_any_revision(struct parser *parser, span word,
                                enum place place, struct interval *interval) {
  struct bound whole;
  span version = text_take_until(&(span){word.at, word.end}, '-');
  if (!operand_bound(parser, word, EDGE_BEFORE, &whole) ||
      !operand_read(parser, version, place, interval)) {
    return false;
  }
  parser->range->form = FORM_PIN;
  buffer_add_span(&parser->derived, version);
  buffer_add_string(&parser->derived, "_p" FLOOR_SUFFIX);
  return operand_derive(parser, EDGE_FLOOR, &interval->upper);
}

static const struct comparator gentoo_signs[] = {
    {"~", PLACE_AT_LEAST, .read = gentoo_any_revision},
    ORDER_SIGNS(NULL),
    {"=", PLACE_EQUAL, .read = gentoo_equal},
    {0},
};

static const struct formula gentoo_formula = {
    .signs = gentoo_signs,
    .joint = JOINED_BY_SPACE,
    .for_advisories = true,
};

static const struct style gentoo_style = {
    .lower = {">=%v", ">%v", "=%v*"},
    .upper = {"<%v", "<=%v", "~%v", "=%v*"},
    .idioms = {"~%v", "=%v*"},
    .pin = "=%v",
    .both = " ",
    .floor = "_alpha",
    .implied = {"_p"},
};

static const struct notation gentoo_notation = {
    .style = &gentoo_style,
    BY_FORMULA(gentoo_formula),
    .operand = operand_with_floors,
    .foreign_bare = foreign_syntax_in_requirement,
    .series = alpine_series,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme gentoo_scheme = {
    .name = "GENTOO",
    .types = {"gentoo"},
    ALPINE_MEMBERS,
    .syntax = &gentoo_syntax,
    .step = gentoo_step,
    SYNTAX_FAST_PATHS(gentoo_compare),
    .notation = &gentoo_notation,
    .ceiling_rank = GENTOO_CEILING,
};
