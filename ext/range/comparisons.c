/* comparisons = group {[","] group}
 * group       = comparison | "(" comparison {[","] comparison} ")"
 * comparison  = [sign] word
 *
 * All must hold. The notation says which signs there are, whether it needs
 * them, and whether it takes parentheses. */
#include "comparisons.h"

#include "operand.h"

/* Does a version without a sign come next, in a list that may have one? */
static bool starts_bare_in_list(const struct parser *parser) {
  if (!ascii_digit(byte_at(parser->rest, 0)) ||
      !comparators_of(parser)->bare_in_list) {
    return false;
  }
  span before = text_trim((span){parser->text.at, parser->rest.at});
  return span_empty(before) ? text_has(parser->rest, ",")
                            : before.end[-1] == ',';
}

bool starts_comparisons(const struct parser *parser) {
  span rest = parser->rest;
  if (starts_bare_in_list(parser)) return true;
  if (comparators_of(parser)->parentheses && text_skip_char(&rest, '(')) {
    text_skip_space(&rest);
  }
  return comparator_take(parser, &rest) != NULL;
}

/* Read one comparison. Narrow the interval to it, or for != add an
 * exclusion. */
static bool parse_comparison(struct parser *parser, struct interval *all,
                             struct intervals *exclusions) {
  span equals = span_from("=");
  bool bare = starts_bare_in_list(parser);
  const struct comparator *comparator =
      comparator_take(parser, bare ? &equals : &parser->rest);
  if (!comparator) {
    refuse(parser, "expected ");
    problem_add(parser->problem, "%s", comparators_of(parser)->names);
    return problem_add_position(parser->problem, parser->text, parser->rest.at);
  }
  text_skip_space(&parser->rest);
  span word = parser_take_word(parser);
  if (span_empty(word)) return refuse_at(parser, "expected a version", word.at);
  parser->rest.at = word.end;
  if (bare && !operand_check_bare(parser, word)) return false;

  /* In an advisory, >= 0 means "from the first version". Some versions are less
   * than 0, such as 0~20200101. */
  if (parser->range->options.advisory && comparator->place == PLACE_AT_LEAST &&
      text_is(word, "0")) {
    return true;
  }
  return comparator_apply(parser, comparator, word, all, exclusions);
}

/* Consume a parenthesis that closes, with a last comma before it. */
static bool accept_closing(struct parser *parser) {
  span rest = parser->rest;
  text_skip_space(&rest);
  if (comparators_of(parser)->last_comma && text_skip_char(&rest, ',')) {
    text_skip_space(&rest);
  }
  if (!text_skip_char(&rest, ')')) return false;
  parser->rest = rest;
  return true;
}

static bool parse_groups(struct parser *parser, struct interval *all,
                         struct intervals *exclusions) {
  const struct comparators *comparators = comparators_of(parser);
  for (bool first = true;; first = false) {
    if (comparators->parentheses && !parser->parenthesised) {
      parser->parenthesised = parser_accept(parser, '(');
    }
    if (!parse_comparison(parser, all, exclusions)) return false;
    if (!first) parser->range->form = FORM_INTERVAL;
    if (parser->parenthesised) parser->parenthesised = !accept_closing(parser);

    bool spaced = text_skip_space(&parser->rest);
    bool comma = parser_accept(parser, ',');
    if (span_empty(parser->rest) && (!comma || comparators->last_comma)) {
      if (!parser->parenthesised) return true;
      return refuse_at(parser, "expected )", parser->rest.at);
    }
    if (!spaced && !comma) {
      return refuse_at(parser, "expected a comma or a space", parser->rest.at);
    }
  }
}

bool parse_comparisons(struct parser *parser) {
  struct interval all = interval_everything(parser->range->scheme);
  struct intervals exclusions = {0};
  const char *start = parser->rest.at;
  bool ok = parse_groups(parser, &all, &exclusions) &&
            parser_add(parser, &all, start) &&
            parser_exclude(parser, &exclusions);
  intervals_free(&exclusions);
  return ok;
}
