#include "advisory_bound.h"

#include "parse.h"

bool advisory_bound_read(struct parser *parser, span word,
                         struct bound *bound) {
  const struct scheme *scheme = parser->range->scheme;
  span rest = parser->rest;
  parser->rest = word;
  bool one_word = parser_take_word(parser).end == word.end;
  parser->rest = rest;
  if (span_empty(word) || !one_word) {
    return refuse_word(parser, word, "is not one version");
  }
  if (parser->notation->normalize &&
      version_validity(scheme, word) == ORDERED) {
    parser->notation->normalize(&parser->derived, word, LEADING_PART_COUNT);
    if (!operand_derive(parser, EDGE_BEFORE, bound)) return false;
    operand_note_written(parser, bound);
    return true;
  }
  struct interval under = interval_everything(scheme);
  parser->bracketed = true;
  if (!notation_read(parser, word, PLACE_LESS, &under)) return false;
  *bound = under.upper;
  if (bound->edge == EDGE_BEFORE) return true;
  return refuse_word(parser, word, "is not a version but a bound");
}

static bool parse_lone_bound(struct parser *parser) {
  struct interval from = interval_everything(parser->range->scheme);
  return advisory_bound_read(parser, parser->text, &from.lower) &&
         parser_add(parser, &from, parser->text.at);
}

bool advisory_bound_parse(struct range *range, const struct scheme *scheme,
                          span text, struct bound *bound,
                          struct problem *problem) {
  if (!range_parse_with(parse_lone_bound, range, scheme, DEFAULT_OPTIONS, text,
                        problem)) {
    return false;
  }
  *bound = range_interval(range, 0)->lower;
  return true;
}
