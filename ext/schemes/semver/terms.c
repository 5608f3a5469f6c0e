#include "terms.h"

#include "prerelease_rule.h"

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

bool term_take_version(struct parser *parser, struct term *term) {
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

  if (term->places == LEADING_PART_COUNT && text_skip_char(rest, '-')) {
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

/* Make a bound of a term's first numbers, perhaps with the last raised by 1,
 * then zeros up to three numbers, and then any pre-release. */
static bool derive_bound(struct parser *parser, const struct term *term,
                         size_t count, bool next, span prerelease,
                         enum edge edge, struct bound *bound) {
  numbers_write(&parser->derived, term->numbers, count, next);
  for (; count < LEADING_PART_COUNT; count++) {
    buffer_add_string(&parser->derived, count > 0 ? ".0" : "0");
  }
  if (!span_empty(prerelease)) buffer_add_char(&parser->derived, '-');
  buffer_add_span(&parser->derived, prerelease);
  return operand_derive(parser, edge, bound);
}

/* The bound under all that begin with the first numbers, or with the next such.
 * Unless it is `early`, it lies over the pre-releases among the first of them.
 */
static bool derive_start(struct parser *parser, const struct term *term,
                         size_t count, bool next, bool early,
                         struct bound *bound) {
  return derive_bound(parser, term, count, next, span_from(early ? "0" : ""),
                      EDGE_BEFORE, bound);
}

static bool derive_exact(struct parser *parser, const struct term *term,
                         enum edge edge, struct bound *bound) {
  return derive_bound(parser, term, term->count, false, term->prerelease, edge,
                      bound);
}

/* How many of its numbers a caret keeps: up to the first that is not 0. */
static size_t caret_count(const struct term *term) {
  span numbers = term->numbers;
  size_t count = 1;
  while (count < term->count && number_is_zero(numbers_next(&numbers))) count++;
  return count;
}

static bool derive_lower(struct parser *parser, const struct term *term,
                         bool early, struct bound *bound) {
  if (term->op == TERM_AT_MOST || term->op == TERM_LESS) return true;
  bool over = term->op == TERM_GREATER;
  if (term->count < LEADING_PART_COUNT) {
    return derive_start(parser, term, term->count, over, early, bound);
  }
  return derive_exact(parser, term, over ? EDGE_AFTER : EDGE_BEFORE, bound);
}

static bool derive_upper(struct parser *parser, const struct term *term,
                         struct bound *bound) {
  if (term->op == TERM_AT_LEAST || term->op == TERM_GREATER) return true;
  if (term->op == TERM_CARET) {
    return derive_start(parser, term, caret_count(term), true, true, bound);
  }
  if (term->op == TERM_TILDE) {
    return derive_start(parser, term, term->count > 1 ? 2 : 1, true, true,
                        bound);
  }
  bool under = term->op == TERM_LESS;
  if (term->count < LEADING_PART_COUNT) {
    return derive_start(parser, term, term->count, !under, true, bound);
  }
  return derive_exact(parser, term, under ? EDGE_BEFORE : EDGE_AFTER, bound);
}

bool term_interval(struct parser *parser, const struct term *term, bool early,
                   struct interval *interval) {
  *interval = interval_everything(parser->range->scheme);
  if (term->count > 0) {
    return derive_lower(parser, term, early, &interval->lower) &&
           derive_upper(parser, term, &interval->upper);
  }
  bool nothing = term->op == TERM_GREATER || term->op == TERM_LESS;
  return !nothing ||
         derive_start(parser, term, 0, false, true, &interval->upper);
}

bool term_prefix_interval(struct parser *parser, const struct term *term,
                          struct interval *interval) {
  return derive_start(parser, term, term->count, false, true,
                      &interval->lower) &&
         derive_start(parser, term, term->count, true, true, &interval->upper);
}

struct alternative alternative_start(const struct parser *parser) {
  return (struct alternative){interval_everything(parser->range->scheme),
                              intervals_count(&parser->range->prereleases)};
}

bool alternative_add(struct parser *parser, struct alternative *alternative,
                     const struct term *term, bool early) {
  struct interval one;
  if (!term_interval(parser, term, early, &one)) return false;
  interval_narrow(&alternative->interval, &one);
  if (!parser->range->rule || term->count < LEADING_PART_COUNT ||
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
  struct interval *named = range->prereleases.data;
  size_t kept = alternative->named;
  for (size_t i = kept; i < intervals_count(&range->prereleases); i++) {
    interval_narrow(&named[i], &alternative->interval);
    if (!interval_empty(&named[i])) named[kept++] = named[i];
  }
  range->prereleases.size = kept * sizeof *named;

  const struct interval *interval = &alternative->interval;
  bool under_all = interval->upper.edge == EDGE_BEFORE &&
                   text_is(interval->upper.text, LEAST_PRERELEASE);
  if (!under_all && !interval_empty(interval)) {
    intervals_add(&range->intervals, interval);
  }
}

bool begin_native_notation(struct parser *parser,
                           const struct prerelease_rule *rule) {
  struct range *range = parser->range;
  bool bare = version_validity(range->scheme, parser->text) == ORDERED;
  if (range->options.advisory ||
      char_in((unsigned char)*parser->text.at, "[(]") ||
      (bare && range->options.bare != BARE_DEFAULT)) {
    return false;
  }
  if (bare) range->form = FORM_BARE;
  if (!range->options.all_prereleases) {
    range->rule = rule;
    range->filter = prerelease_rule_admits;
  }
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
