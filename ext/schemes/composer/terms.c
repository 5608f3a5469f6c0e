/* Composer puts most bounds at a version's -dev, which is the least version
 * with its numbers. So >=2 admits 2-RC1, and <2 does not. */
#include "terms.h"

#include "../../range/operand.h"

size_t composer_count_places(span places) {
  size_t count = 0;
  while (!span_empty(composer_next_place(&places))) count++;
  return count;
}

void composer_write_numbers(struct buffer *out, span numbers, size_t count,
                            bool next) {
  for (size_t i = 1; i <= count; i++) {
    if (i > 1) buffer_add_char(out, '.');
    numbers_write(out, composer_next_place(&numbers), 1, next && i == count);
  }
}

static bool derive_dev(struct parser *parser, span numbers,
                       struct bound *bound) {
  buffer_add_span(&parser->derived, numbers);
  buffer_add_string(&parser->derived, "-dev");
  return operand_derive(parser, EDGE_BEFORE, bound);
}

/* The bound after all versions that begin with `count` of the numbers. */
static bool derive_end_of_series(struct parser *parser, span numbers,
                                 size_t count, struct bound *bound) {
  composer_write_numbers(&parser->derived, numbers, count, true);
  return derive_dev(parser, span_none(), bound);
}

/* Move a bound down to its version's -dev, unless that has a suffix. */
static bool lower_to_dev(struct parser *parser, struct bound *bound) {
  struct composer version = composer_parts_of(bound->text);
  return !span_empty(version.suffix) ||
         derive_dev(parser, version.numbers, bound);
}

/* Make the bound just before a word. main-dev means dev-main. */
static bool read_composer_word(struct parser *parser, span word,
                               struct bound *bound) {
  span name = word;
  if (version_validity(parser->range->scheme, word) == ORDERED ||
      !text_cut(&name, "-dev") || !composer_is_name(name)) {
    return operand_bound(parser, word, EDGE_BEFORE, bound);
  }
  buffer_add_string(&parser->derived, "dev-");
  buffer_add_span(&parser->derived, name);
  return operand_derive(parser, EDGE_BEFORE, bound);
}

/* The same for a term's word, with its #ref and, after a comparison, its flag.
 */
static bool read_term_version(struct parser *parser,
                              const struct composer_term *term,
                              struct bound *bound) {
  if (!read_composer_word(parser, term->word, bound)) return false;
  struct composer version = composer_parts_of(bound->text);
  bool is_branch = !span_empty(version.branch);
  if (term->sign != SIGN_UNEQUAL) operand_note_written(parser, bound);
  if (term->has_ref && !is_branch && !composer_is_line(&version)) {
    return refuse_word(parser, term->word,
                       "is no branch, so # can't follow it");
  }
  if (is_branch) {
    if (term->sign <= SIGN_UNEQUAL) return true;
    return refuse_word(parser, term->word,
                       "is a branch, which takes only = and !=");
  }
  bool compares = term->sign >= SIGN_UNEQUAL && term->sign <= SIGN_LESS;
  if (!compares || !span_empty(version.suffix) || span_empty(term->flag) ||
      text_is_name(term->flag, "stable")) {
    return true;
  }
  buffer_add_span(&parser->derived, version.numbers);
  buffer_add_char(&parser->derived, '-');
  buffer_add_span(&parser->derived, term->flag);
  return operand_derive(parser, EDGE_BEFORE, bound);
}

static bool read_composer_comparison(struct parser *parser,
                                     enum composer_sign sign, struct bound at,
                                     struct interval *interval) {
  bool native = !parser->range->options.advisory;
  if (!native && sign == SIGN_AT_LEAST && text_is(at.text, "0")) return true;
  if (sign == SIGN_GREATER || sign == SIGN_AT_MOST) {
    at.edge = EDGE_AFTER;
  } else if (native && !lower_to_dev(parser, &at)) {
    return false;
  }
  if (sign == SIGN_AT_LEAST || sign == SIGN_GREATER) {
    interval->lower = at;
    return true;
  }
  interval->upper = at;
  return !native || derive_dev(parser, span_from("0"), &interval->lower);
}

/* After ~ or ^ and beside a hyphen, a version has up to four places, split by
 * dots, and only the last may be x. */
static bool check_dotted(const struct parser *parser, span word) {
  struct composer version = composer_parts_of(word);
  size_t count = composer_count_places(version.places);
  size_t dotted = numbers_count(numbers_leading(version.numbers));
  if (count > 0 && count <= COMPOSER_PLACES &&
      count == dotted + composer_is_line(&version)) {
    return true;
  }
  return refuse_word(parser, word,
                     "must have up to four numbers here, split by dots");
}

/* How many numbers stay the same under ^: up to the first of three that is not
 * 0. */
static size_t caret_places(span numbers) {
  size_t count = 1;
  while (number_is_zero(numbers_next(&numbers)) && !span_empty(numbers) &&
         count < LEADING_PART_COUNT) {
    count++;
  }
  return count;
}

static bool read_tilde_or_caret(struct parser *parser, enum composer_sign sign,
                                struct bound at, struct interval *interval) {
  if (!check_dotted(parser, at.text)) return false;
  struct composer version = composer_parts_of(at.text);
  size_t places = composer_count_places(version.places);
  size_t count = sign == SIGN_CARET ? caret_places(version.numbers)
                                    : places - (places > 1);
  interval->lower = at;
  return lower_to_dev(parser, &interval->lower) &&
         derive_end_of_series(parser, version.numbers, count, &interval->upper);
}

static bool read_composer_hyphen(struct parser *parser, span from,
                                 struct bound to, struct interval *interval) {
  if (!operand_written(parser, from, EDGE_BEFORE, &interval->lower) ||
      !check_dotted(parser, from) || !check_dotted(parser, to.text) ||
      !lower_to_dev(parser, &interval->lower)) {
    return false;
  }
  struct composer version = composer_parts_of(to.text);
  size_t count = composer_count_places(version.numbers);
  if (count < LEADING_PART_COUNT && span_empty(version.suffix)) {
    return derive_end_of_series(parser, version.numbers, count,
                                &interval->upper);
  }
  interval->upper = interval_around(&to).upper;
  return true;
}

/* Is a word up to three numbers, and then only x or *? If so, set the numbers.
 */
static bool is_composer_wildcard(span word, span *numbers) {
  text_skip_letter(&word, 'v');
  span rest = word;
  *numbers = (span){word.at, word.at};
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    span after = rest;
    span digits = text_take_ascii(&after, CHAR_DIGIT);
    if (span_empty(digits) || !text_skip_char(&after, '.')) break;
    numbers->end = digits.end;
    rest = after;
  }
  do {
    if (!text_skip_char(&rest, '*') && !text_skip_letter(&rest, 'x')) {
      return false;
    }
  } while (text_skip_char(&rest, '.'));
  return span_empty(rest);
}

/* A lone * admits branches too, and *.* does not. */
static bool read_composer_wildcard(struct parser *parser, span word,
                                   span numbers, struct interval *interval) {
  if (span_size(word) == 1) return true;
  if (span_empty(numbers)) {
    return derive_dev(parser, span_from("0"), &interval->lower);
  }
  return derive_dev(parser, numbers, &interval->lower) &&
         derive_end_of_series(parser, numbers, numbers_count(numbers),
                              &interval->upper);
}

bool composer_term_read(struct parser *parser, struct composer_term *term,
                        struct interval *interval) {
  span numbers;
  term->wildcard = term->sign == SIGN_NONE && !term->has_ref &&
                   is_composer_wildcard(term->word, &numbers);
  if (term->wildcard) {
    return read_composer_wildcard(parser, term->word, numbers, interval);
  }
  struct bound at;
  if (!read_term_version(parser, term, &at)) return false;
  switch (term->sign) {
  case SIGN_NONE:
  case SIGN_EQUAL:
  case SIGN_UNEQUAL:
    *interval = interval_around(&at);
    return true;
  case SIGN_TILDE:
  case SIGN_CARET:
    return read_tilde_or_caret(parser, term->sign, at, interval);
  case SIGN_HYPHEN:
    return read_composer_hyphen(parser, term->from, at, interval);
  default:
    return read_composer_comparison(parser, term->sign, at, interval);
  }
}
