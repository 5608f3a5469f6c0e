/* The common notation, in which a word is an operand (operand.c):
 *
 *     range = brackets | comparisons | word */
#include "parse.h"

#include "brackets.h"
#include "comparisons.h"

bool parse_common(struct parser *parser) {
  char first = *parser->text.at;
  if (first != '[' && starts_comparisons(parser)) {
    return parse_comparisons(parser);
  }
  if (first == '[' || first == '(' || first == ']') {
    return parse_brackets(parser);
  }
  struct interval interval = interval_everything(parser->range->scheme);
  return notation_read(parser, parser->text, PLACE_ALONE, &interval) &&
         parser_add(parser, &interval, parser->text.at);
}

bool range_parse_with(bool (*parse)(struct parser *parser), struct range *range,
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
