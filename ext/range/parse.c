/* The common notation, in which a word is an operand (operand.c):
 *
 *     range = brackets | comparisons | word */
#include "parse.h"

#include "notation.h"

bool refuse(const struct parser *parser, const char *reason) {
  return problem_set(parser->problem, "invalid %s range %s: %s",
                     parser->range->scheme->name, quoted(parser->text).text,
                     reason);
}

bool refuse_at(const struct parser *parser, const char *reason,
               const char *at) {
  refuse(parser, reason);
  return problem_add_position(parser->problem, parser->text, at);
}

bool refuse_word(const struct parser *parser, span word, const char *reason) {
  refuse(parser, quoted(word).text);
  return problem_add(parser->problem, " %s", reason);
}

span parser_take_word(struct parser *parser) {
  static const bool is_sign[256] = {
      [','] = true, ['['] = true, [']'] = true, ['('] = true,
      [')'] = true, ['<'] = true, ['='] = true, ['>'] = true};
  span word = parser->rest;
  for (word.end = word.at; word.end != parser->rest.end; word.end++) {
    if (is_sign[(unsigned char)*word.end]) break;
    if (ascii_graphic(*word.end)) continue;
    parser->rest.at = word.end;
    if (text_skip_space(&parser->rest)) return word;
  }
  parser->rest.at = word.end;
  return word;
}

bool parser_add(struct parser *parser, const struct interval *interval,
                const char *start) {
  if (interval_empty(interval)) {
    parser->found_empty = true;
    return refuse_at(parser, "an empty or backwards interval starts", start);
  }
  intervals_add(&parser->range->intervals, interval);
  return had_memory(parser->problem, !parser->range->intervals.failed);
}

bool parser_exclude(struct parser *parser, struct buffer *exclusions) {
  struct range *range = parser->range;
  intervals_subtract(&range->intervals, exclusions);
  if (range->intervals.failed) return problem_no_memory(parser->problem);
  if (range_count(range) > 1) range->form = FORM_UNION;
  if (range_count(range) > 0) return true;
  return refuse(parser, "it is empty: it excludes all that it admits");
}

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
