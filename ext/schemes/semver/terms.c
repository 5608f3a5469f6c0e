#include "terms.h"

#include "../../range/parse.h"

enum term_operator term_take_operator(struct parser *parser) {
  static const struct {
    const char *sign;
    enum term_operator op;
  } signs[] = {{"^", TERM_CARET},   {"~", TERM_TILDE},    {">=", TERM_AT_LEAST},
               {">", TERM_GREATER}, {"<=", TERM_AT_MOST}, {"<", TERM_LESS},
               {"=", TERM_EQUAL},   {"", TERM_BARE}};
  size_t i = 0;
  while (!text_skip(&parser->rest, signs[i].sign)) i++;
  text_skip_space(&parser->rest);
  return signs[i].op;
}

/* Consume identifiers and the dots between them. Is none empty? */
static bool take_identifiers(span *rest) {
  do {
    const char *start = rest->at;
    do {
      text_take_ascii(rest, CHAR_LETTER | CHAR_DIGIT);
    } while (text_skip_char(rest, '-'));
    if (rest->at == start) return false;
  } while (text_skip_char(rest, '.'));
  return true;
}

static bool refuse_term(const struct parser *parser, const char *expected) {
  return refuse_at(parser, expected, parser->rest.at);
}

static bool take_term_places(struct parser *parser, struct term *term) {
  span *rest = &parser->rest;
  span here = span_of(rest->at, 0);
  *term = (struct term){.op = term->op, .text = here, .numbers = here};
  do {
    if (!span_empty(text_take_ascii(rest, CHAR_DIGIT))) {
      term->number_after_wildcard =
          term->number_after_wildcard || term->count < term->places;
      term->count += !term->number_after_wildcard;
      if (!term->number_after_wildcard) term->numbers.end = rest->at;
    } else if (!text_skip_char(rest, '*') && !text_skip_letter(rest, 'x')) {
      return refuse_term(parser, "expected a number or a wildcard");
    }
  } while (++term->places < LEADING_PART_COUNT && text_skip_char(rest, '.'));
  return true;
}

/* Consume the pre-release, if one may follow, and the build. */
static bool take_suffixes(struct parser *parser, struct term *term,
                          bool may_have_prerelease) {
  span *rest = &parser->rest;
  if (may_have_prerelease && text_skip_char(rest, '-')) {
    const char *start = rest->at;
    if (!take_identifiers(rest)) {
      return refuse_term(parser, "expected an identifier");
    }
    term->prerelease = (span){start, rest->at};
  }
  term->has_build = text_skip_char(rest, '+');
  if (term->has_build && !take_identifiers(rest)) {
    return refuse_term(parser, "expected an identifier");
  }
  term->text.end = rest->at;
  return true;
}

bool term_take_version(struct parser *parser, struct term *term) {
  return take_term_places(parser, term) &&
         take_suffixes(parser, term, term->places == LEADING_PART_COUNT);
}

bool term_of_word(struct parser *parser, span word, struct term *term) {
  span rest = parser->rest;
  parser->rest = word;
  text_skip_letter(&parser->rest, 'v');
  bool ok = take_term_places(parser, term) && take_suffixes(parser, term, true);
  if (ok && !span_empty(parser->rest)) {
    ok = refuse_term(parser, "expected the end of a version");
  }
  parser->rest = rest;
  return ok;
}

/* Whether a bound has a term's own numbers, or the next: 1.2 or 1.3. */
enum series {
  THIS_SERIES,
  NEXT_SERIES,
};

/* Write a term's first `count` numbers, and then zeros up to three. */
static void write_three_numbers(struct buffer *out, const struct term *term,
                                size_t count, enum series series) {
  numbers_write(out, term->numbers, count, series == NEXT_SERIES);
  for (; count < LEADING_PART_COUNT; count++) {
    buffer_add_string(out, count > 0 ? ".0" : "0");
  }
}

/* Make the bound at which a series starts. For two numbers of 1.2.3, that is
 * 1.2.0 or 1.2.0-0, or for the next series 1.3.0 or 1.3.0-0. */
static bool derive_start(struct parser *parser, const struct term *term,
                         size_t count, enum series series,
                         enum series_start start, struct bound *bound) {
  write_three_numbers(&parser->derived, term, count, series);
  if (start == AT_PRERELEASES) buffer_add_string(&parser->derived, "-0");
  return operand_derive(parser, EDGE_BEFORE, bound);
}

bool term_series_end(struct parser *parser, const struct term *term,
                     size_t count, struct bound *bound) {
  return derive_start(parser, term, count, NEXT_SERIES, AT_PRERELEASES, bound);
}

bool term_exact_bound(struct parser *parser, const struct term *term,
                      enum edge edge, struct bound *bound) {
  write_three_numbers(&parser->derived, term, term->count, THIS_SERIES);
  if (!span_empty(term->prerelease)) buffer_add_char(&parser->derived, '-');
  buffer_add_span(&parser->derived, term->prerelease);
  if (!operand_derive(parser, edge, bound)) return false;
  operand_note_written(parser, bound);
  return true;
}

static bool derive_lower(struct parser *parser, const struct term *term,
                         enum series_start start, struct bound *bound) {
  if (term->op == TERM_AT_MOST || term->op == TERM_LESS) return true;
  bool greater = term->op == TERM_GREATER;
  if (term->count < LEADING_PART_COUNT) {
    return derive_start(parser, term, term->count,
                        greater ? NEXT_SERIES : THIS_SERIES, start, bound);
  }
  return term_exact_bound(parser, term, greater ? EDGE_AFTER : EDGE_BEFORE,
                          bound);
}

static bool derive_upper(struct parser *parser, const struct term *term,
                         struct bound *bound) {
  if (term->op == TERM_AT_LEAST || term->op == TERM_GREATER) return true;
  if (term->op == TERM_CARET) {
    return term_series_end(parser, term, term_caret_count(term), bound);
  }
  if (term->op == TERM_TILDE) {
    return term_series_end(parser, term, term->count > 1 ? 2 : 1, bound);
  }
  bool less = term->op == TERM_LESS;
  if (term->count < LEADING_PART_COUNT) {
    return derive_start(parser, term, term->count,
                        less ? THIS_SERIES : NEXT_SERIES, AT_PRERELEASES,
                        bound);
  }
  return term_exact_bound(parser, term, less ? EDGE_BEFORE : EDGE_AFTER, bound);
}

/* Make the interval of a term that is not TERM_BARE. */
static bool term_interval(struct parser *parser, const struct term *term,
                          enum series_start start, struct interval *interval) {
  *interval = interval_everything(parser->range->scheme);
  if (term->count > 0) {
    return derive_lower(parser, term, start, &interval->lower) &&
           derive_upper(parser, term, &interval->upper);
  }
  /* >* and <* admit nothing, so they end at the least version of all. */
  bool nothing = term->op == TERM_GREATER || term->op == TERM_LESS;
  return !nothing || derive_start(parser, term, 0, THIS_SERIES, AT_PRERELEASES,
                                  &interval->upper);
}

bool term_prefix_interval(struct parser *parser, const struct term *term,
                          struct interval *interval) {
  return derive_start(parser, term, term->count, THIS_SERIES, AT_PRERELEASES,
                      &interval->lower) &&
         term_series_end(parser, term, term->count, &interval->upper);
}

struct alternative alternative_start(const struct parser *parser) {
  return (struct alternative){interval_everything(parser->range->scheme),
                              intervals_count(&parser->range->prereleases)};
}

bool alternative_add(struct parser *parser, struct alternative *alternative,
                     const struct term *term, enum series_start start) {
  struct interval one;
  if (!term_interval(parser, term, start, &one)) return false;
  interval_narrow(&alternative->interval, &one);
  if (!parser->range->split || term->count < LEADING_PART_COUNT ||
      span_empty(term->prerelease)) {
    return true;
  }
  if (!term_prefix_interval(parser, term, &one)) return false;
  intervals_add(&parser->range->prereleases, &one);
  return true;
}

void alternative_finish(struct parser *parser,
                        const struct alternative *alternative) {
  struct range *range = parser->range;
  struct interval *named = intervals_edit(&range->prereleases);
  size_t kept = alternative->named;
  for (size_t i = kept; i < intervals_count(&range->prereleases); i++) {
    interval_narrow(&named[i], &alternative->interval);
    if (!interval_empty(&named[i])) named[kept++] = named[i];
  }
  intervals_truncate(&range->prereleases, kept);

  const struct interval *interval = &alternative->interval;
  bool under_all = interval->upper.edge == EDGE_BEFORE &&
                   text_is(interval->upper.text, LEAST_PRERELEASE);
  if (!under_all && !interval_empty(interval)) {
    intervals_add(&range->intervals, interval);
  }
}

bool begin_native_notation(struct parser *parser) {
  struct range *range = parser->range;
  bool bare = version_validity(range->scheme, parser->text) == ORDERED;
  if (options_want_common(&range->options, bare) ||
      char_in((unsigned char)*parser->text.at, "[(]")) {
    return false;
  }
  if (bare) range->form = FORM_BARE;
  range->split = range->options.prereleases != PRERELEASES_ALL;
  return true;
}

void native_set_form(struct range *range, const struct term *only) {
  if (only && only->op == TERM_BARE) {
    range->form = only->count < only->places ? FORM_WILDCARD : FORM_BARE;
  } else if (range_count(range) == 1 &&
             interval_pinned(range_interval(range, 0))) {
    range->form = FORM_PIN;
  } else {
    range->form = FORM_OTHER;
  }
}

bool parse_as_common(struct parser *parser) {
  if (parse_common(parser)) return true;
  if (!parser->range->options.advisory || parser->found_empty) return false;
  return problem_add(
      parser->problem,
      "; notation=advisory takes only comparisons and intervals");
}
