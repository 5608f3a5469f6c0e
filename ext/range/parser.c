#include "parser.h"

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
  const span text = parser->rest;
  const char *end = text.at;
  for (; end != text.end && !is_sign[(unsigned char)*end]; end++) {
    if (ascii_graphic(*end)) continue;
    parser->rest.at = end;
    if (text_skip_space(&parser->rest)) return (span){text.at, end};
  }
  parser->rest.at = end;
  return (span){text.at, end};
}

bool parser_add(struct parser *parser, const struct interval *interval,
                const char *start) {
  if (interval_empty(interval)) {
    parser->found_empty = true;
    return refuse_at(parser, "an empty or backwards interval starts", start);
  }
  intervals_add(&parser->range->intervals, interval);
  return had_memory(parser->problem,
                    !intervals_failed(&parser->range->intervals));
}

bool parser_subtract(const struct parser *parser, struct intervals *admitted,
                     struct intervals *exclusions) {
  intervals_exclude(admitted, exclusions);
  if (intervals_failed(admitted)) return problem_no_memory(parser->problem);
  if (!intervals_empty(admitted)) return true;
  return refuse(parser, "it is empty: it excludes all that it admits");
}

bool parser_exclude(struct parser *parser, struct intervals *exclusions) {
  struct range *range = parser->range;
  if (!parser_subtract(parser, &range->intervals, exclusions)) return false;
  if (range_count(range) > 1) range->form = FORM_UNION;
  return true;
}

bool parser_accept_hyphen(struct parser *parser) {
  span rest = parser->rest;
  if (!text_skip_space(&rest) || !text_skip_char(&rest, '-') ||
      !text_skip_space(&rest)) {
    return false;
  }
  parser->rest = rest;
  return true;
}
