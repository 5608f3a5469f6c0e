/* range      = interval {"," interval} | comparison {[","] comparison} | word
 * interval   = ("[" | "(") [word] "," [word] ("]" | ")") | "[" word "]"
 * comparison = (">=" | ">" | "<=" | "<" | "=") word */
#include "parse.h"

#include "operand.h"

static bool refuse_at(const struct parser *parser, const char *reason,
                      const char *at) {
  refuse(parser, reason);
  return problem_add_position(parser->problem, parser->text, at);
}

/* Consume a sign, if it comes next, and the white space after it. */
static inline bool accept_sign(struct parser *parser, char sign) {
  if (!text_skip_char(&parser->rest, sign)) return false;
  if (!ascii_graphic(byte_at(parser->rest, 0))) text_skip_space(&parser->rest);
  return true;
}

/* Consume a word, which may be empty, and the white space after it. */
static span take_word(struct parser *parser) {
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

/* Add the interval that was written from `start` on, if it holds anything. */
static bool add_interval(const struct parser *parser,
                         const struct interval *interval, const char *start) {
  if (interval_empty(interval)) {
    return refuse_at(parser, "an empty or backwards interval starts", start);
  }
  range_add(parser->range, interval);
  return true;
}

static bool parse_interval(struct parser *parser) {
  const char *start = parser->rest.at;
  bool includes_lower = accept_sign(parser, '[');
  if (!includes_lower && !accept_sign(parser, '(')) {
    return refuse_at(parser, "expected [ or (", start);
  }
  span lower = take_word(parser);
  bool has_comma = accept_sign(parser, ',');
  span upper = has_comma ? take_word(parser) : (span){0};
  const char *close = parser->rest.at;
  bool includes_upper = accept_sign(parser, ']');
  if (!includes_upper && !accept_sign(parser, ')')) {
    if (accept_sign(parser, ',')) {
      return refuse_at(parser, "a third bound starts", close);
    }
    return refuse_at(parser, "the interval is unclosed: expected ] or )",
                     close);
  }

  struct interval interval = interval_everything(parser->range->scheme);
  bool ok;
  if (!has_comma) {
    if (span_empty(lower) || !includes_lower || !includes_upper) {
      return refuse_at(parser, "an empty interval starts", start);
    }
    ok = word_in_brackets(parser, lower, &interval);
  } else if (span_empty(lower) && span_empty(upper)) {
    ok = !parser->syntax->needs_a_bound ||
         refuse(parser, "this scheme needs at least one bound");
  } else {
    ok = (span_empty(lower) ||
          word_as_lower(parser, lower, includes_lower, &interval)) &&
         (span_empty(upper) ||
          word_as_upper(parser, upper, includes_upper, &interval));
  }
  return ok && add_interval(parser, &interval, start);
}

static bool parse_intervals(struct parser *parser) {
  if (!parse_interval(parser)) return false;
  while (!span_empty(parser->rest)) {
    if (!accept_sign(parser, ',')) {
      return refuse_at(parser, "text follows the interval", parser->rest.at);
    }
    if (!parse_interval(parser)) return false;
    if (parser->syntax->no_unions) {
      return refuse(parser, "this scheme has no unions");
    }
    parser->range->form = FORM_UNION;
  }
  return true;
}

/* Read one comparison, and narrow the interval to it. */
static bool parse_comparison(struct parser *parser, struct interval *all) {
  bool over = text_skip_char(&parser->rest, '>');
  bool under = !over && text_skip_char(&parser->rest, '<');
  bool equal = text_skip_char(&parser->rest, '=');
  if (!over && !under && !equal) {
    return refuse_at(parser, "expected <, <=, =, >= or >", parser->rest.at);
  }
  text_skip_space(&parser->rest);
  span word = take_word(parser);
  if (span_empty(word)) return refuse_at(parser, "expected a version", word.at);

  struct interval one = interval_everything(parser->range->scheme);
  bool ok = over    ? word_as_lower(parser, word, equal, &one)
            : under ? word_as_upper(parser, word, equal, &one)
                    : word_as_pin(parser, word, &one);
  if (!ok) return false;
  if (parser->rest.at == word.end && !span_empty(parser->rest) &&
      *word.end != ',') {
    return refuse_at(parser, "expected a comma or a space", word.end);
  }
  interval_narrow(all, &one);
  return true;
}

static bool parse_comparisons(struct parser *parser) {
  struct interval interval = interval_everything(parser->range->scheme);
  do {
    if (!parse_comparison(parser, &interval)) return false;
  } while (accept_sign(parser, ',') || !span_empty(parser->rest));
  return add_interval(parser, &interval, parser->text.at);
}

static bool parse_word(const struct parser *parser) {
  struct interval interval = interval_everything(parser->range->scheme);
  return word_alone(parser, &interval) &&
         add_interval(parser, &interval, parser->text.at);
}

bool range_parse(struct range *range, const struct scheme *scheme,
                 struct options options, span text, struct problem *problem) {
  range_reset(range, scheme, options);
  buffer_add_span(&range->source, text);
  if (range->source.failed) return problem_no_memory(problem);
  text = buffer_span(&range->source);
  struct parser parser = {range, &scheme->ranges, text, text, problem};
  if (span_empty(text)) return refuse(&parser, "it is empty");

  bool ok;
  switch (*text.at) {
  case '[':
  case '(':
  case ']':
    ok = parse_intervals(&parser);
    break;
  case '<':
  case '=':
  case '>':
    ok = parse_comparisons(&parser);
    break;
  default:
    ok = parse_word(&parser);
  }
  return ok && (range_sort(range) || problem_no_memory(problem));
}
