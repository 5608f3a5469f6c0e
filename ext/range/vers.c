#include "vers.h"

#include "advisory_bound.h"
#include "parse.h"

/* The constraints so far. */
struct constraints {
  struct interval pending; /* from the last lower bound, or from the bottom */
  bool bounded;            /* there has been a lower or an upper bound */
  bool inside;             /* the last of them was a lower one */
  struct bound last;       /* and this was its version */
  struct intervals exclusions;
};

bool vers_type(span text, span *type) {
  if (!text_skip_name(&text, "vers:")) return false;
  *type = text_trim(text_take_until(&text, '/'));
  return true;
}

static bool read_vers_version(struct parser *parser, span word,
                              struct bound *bound) {
  if (!buffer_add_unescaped(&parser->derived, word)) {
    return refuse_word(parser, word, "has a bad % escape");
  }
  if (!arena_take(&parser->range->derived, &parser->derived, &word)) {
    return problem_no_memory(parser->problem);
  }
  return advisory_bound_read(parser, word, bound);
}

/* Lower and upper bounds take turns, and never descend. */
static bool add_vers_bound(struct parser *parser, struct constraints *all,
                           span constraint, bool lower, struct bound bound) {
  struct bound version = interval_around(&bound).lower;
  if (bound_open(&bound)) version = bound;
  if (all->bounded && lower == all->inside) {
    return refuse_word(parser, constraint,
                       lower ? "follows another lower bound"
                             : "follows another upper bound");
  }
  if (all->bounded && bound_compare(&version, &all->last) < 0) {
    return refuse_word(parser, constraint, "is under the bound before it");
  }
  all->bounded = true;
  all->inside = lower;
  all->last = version;
  *(lower ? &all->pending.lower : &all->pending.upper) = bound;
  return lower || parser_add(parser, &all->pending, constraint.at);
}

static bool parse_constraint(struct parser *parser, struct constraints *all,
                             span constraint) {
  span word = constraint;
  bool excluded = text_skip(&word, "!=");
  bool lower = !excluded && text_skip_char(&word, '>');
  bool upper = !excluded && !lower && text_skip_char(&word, '<');
  bool equal = !excluded && text_skip_char(&word, '=');
  word = text_trim(word);
  if (span_empty(word)) return refuse_at(parser, "expected a version", word.at);
  struct bound bound = {0};
  bool named = parser->range->names_prerelease;
  if (!read_vers_version(parser, word, &bound)) return false;
  if (excluded) parser->range->names_prerelease = named;
  if (!lower && !upper) {
    struct interval pin = interval_around(&bound);
    intervals_add(excluded ? &all->exclusions : &parser->range->intervals,
                  &pin);
    return true;
  }
  if (lower != equal) bound.edge = EDGE_AFTER;
  if (lower && equal && text_is(word, "0")) { /* which may be no bound at all */
    struct interval from = interval_everything(bound.scheme);
    if (!parser->range->options.advisory &&
        !notation_read(parser, word, PLACE_AT_LEAST, &from)) {
      return false;
    }
    bound = from.lower;
  }
  return add_vers_bound(parser, all, constraint, lower, bound);
}

static bool parse_constraints(struct parser *parser, struct constraints *all) {
  struct range *range = parser->range;
  const struct interval everything = interval_everything(range->scheme);
  all->pending = everything;
  span constraint;
  do {
    constraint = text_take_until(&parser->rest, '|');
    if (!parse_constraint(parser, all, text_trim(constraint))) return false;
  } while (constraint.end != parser->rest.end);

  all->pending.upper = everything.upper;
  if (all->inside || (!all->bounded && range_count(range) == 0)) {
    intervals_add(&range->intervals, &all->pending);
  }
  return parser_exclude(parser, &all->exclusions);
}

static bool parse_vers(struct parser *parser) {
  text_take_until(&parser->rest, '/');
  if (text_is(text_trim(parser->rest), "*")) {
    struct interval everything = interval_everything(parser->range->scheme);
    parser->range->form = FORM_WILDCARD;
    return parser_add(parser, &everything, parser->text.at);
  }
  struct constraints all = {0};
  bool ok = parse_constraints(parser, &all);
  intervals_free(&all.exclusions);
  return ok;
}

bool vers_parse(struct range *range, const struct scheme *scheme,
                struct options options, span text, struct problem *problem) {
  return range_parse_with(parse_vers, range, scheme, options, text, problem);
}
