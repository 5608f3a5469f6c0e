/* The common notation, in which a word is an operand (operand.c):
 *
 *     range = brackets | comparisons | word */
#include "parse.h"

#include "brackets.h"
#include "comparisons.h"

bool parse_common(struct parser *parser) {
  const span text = parser->rest;
  char first = *text.at;
  if (first != '[' && starts_comparisons(parser)) {
    return parse_comparisons(parser);
  }
  if (first == '[' || first == '(' || first == ']') {
    return parse_brackets(parser);
  }
  struct interval interval = interval_everything(parser->range->scheme);
  return notation_read(parser, text, PLACE_ALONE, &interval) &&
         parser_add(parser, &interval, text.at);
}

static bool parse_alternative(struct parser *parser, span text,
                              range_parser *parse) {
  parser->rest = text_trim(text);
  parser->bracketed = false;
  parser->range->form = FORM_INTERVAL;
  if (span_empty(parser->rest)) {
    return refuse_at(parser, "an empty alternative starts", text.at);
  }
  return parse(parser);
}

/* Each alternative starts with an empty list of intervals, so that its != takes
 * nothing from the others. */
bool parse_alternatives(struct parser *parser, range_parser *parse) {
  struct range *range = parser->range;
  span rest = parser->rest;
  span alternative;
  bool more = text_take_before(&rest, "||", &alternative);
  if (!more) return parse(parser);

  struct intervals all = {0};
  bool ok;
  for (;;) {
    ok = parse_alternative(parser, alternative, parse);
    intervals_add_all(&all, &range->intervals);
    intervals_clear(&range->intervals);
    if (!ok || !more) break;
    more = text_take_before(&rest, "||", &alternative);
  }
  intervals_add_all(&range->intervals, &all);
  intervals_free(&all);
  range->form = FORM_UNION;
  return ok;
}

bool range_parse_with(range_parser *parse, struct range *range,
                      const struct scheme *scheme, struct options options,
                      span text, struct problem *problem) {
  range_reset(range, scheme, options);
  buffer_add_span(&range->source, text);
  if (range->source.failed) return problem_no_memory(problem);
  text = buffer_span(&range->source);
  char storage[64];
  struct parser parser = {.range = range,
                          .notation = scheme->notation,
                          .text = text,
                          .rest = text,
                          .problem = problem,
                          .derived = BUFFER_ON(storage)};
  bool ok = span_empty(text) ? refuse(&parser, "it is empty") : parse(&parser);
  buffer_free(&parser.derived);
  return ok && had_memory(problem, range_finish(range));
}

bool range_parse(struct range *range, const struct scheme *scheme,
                 struct options options, span text, struct problem *problem) {
  const struct notation *notation = scheme->notation;
  return range_parse_with(notation->parse ? notation->parse : parse_common,
                          range, scheme, options, text, problem);
}
