/* brackets = interval {"," interval}
 * interval = ("[" | "(") [word] "," [word] ("]" | ")") | "[" word "]" */
#include "brackets.h"

#include "operand.h"

/* An interval as it was written. */
struct brackets {
  char open, close;
  span lower, upper;
  bool has_comma;
};

/* Consume an interval, with any bracket at either end, or 0 for none. */
static void take_brackets(struct parser *parser, struct brackets *written) {
  written->open = byte_at(parser->rest, 0);
  parser_accept(parser, written->open);
  written->lower = parser_take_word(parser);
  written->has_comma = parser_accept(parser, ',');
  written->upper = written->has_comma ? parser_take_word(parser) : span_none();
  written->close = byte_at(parser->rest, 0);
}

/* Ivy turns a square bracket outwards to exclude a bound. */
static bool advise_on_ivy(const struct parser *parser,
                          const struct brackets *written) {
  bool outwards = written->open == ']' || written->close == '[';
  if (!outwards || !written->has_comma ||
      !char_in((unsigned char)written->close, "[])")) {
    return false;
  }
  char storage[64];
  struct buffer ours = BUFFER_ON(storage);
  buffer_add_char(&ours, written->open == '[' ? '[' : '(');
  buffer_add_span(&ours, written->lower);
  buffer_add_char(&ours, ',');
  buffer_add_span(&ours, written->upper);
  buffer_add_char(&ours, written->close == ']' ? ']' : ')');
  problem_add(parser->problem, "; to exclude a bound, write %s",
              quoted(buffer_span(&ours)).text);
  if (ours.failed) problem_no_memory(parser->problem);
  buffer_free(&ours);
  return false;
}

static bool read_bounds(struct parser *parser, const struct brackets *written,
                        struct interval *interval) {
  if (!span_empty(written->lower) &&
      !notation_read(parser, written->lower,
                     written->open == '[' ? PLACE_AT_LEAST : PLACE_GREATER,
                     interval)) {
    return false;
  }
  if (span_empty(written->upper)) return true;
  enum place place = written->close == ']' ? PLACE_AT_MOST : PLACE_LESS;
  if (bound_open(&interval->upper)) {
    return notation_read(parser, written->upper, place, interval);
  }
  /* The lower operand was a wildcard, with an upper bound of its own. */
  struct interval under = interval_everything(parser->range->scheme);
  if (!notation_read(parser, written->upper, place, &under)) return false;
  interval_narrow(interval, &under);
  return true;
}

static bool parse_interval(struct parser *parser) {
  const char *start = parser->rest.at;
  struct brackets written;
  take_brackets(parser, &written);
  const char *close = parser->rest.at;
  char closing_sign = written.close;
  if (parser->notation->outward_brackets) {
    if (written.open == ']') written.open = '(';
    if (written.close == '[') written.close = ')';
  }
  if (written.open != '[' && written.open != '(') {
    refuse_at(parser, "expected [ or (", start);
    if (written.open == ']') advise_on_ivy(parser, &written);
    return false;
  }
  if (written.close == ',') {
    return refuse_at(parser, "a third bound starts", close);
  }
  if (written.close != ']' && written.close != ')') {
    refuse_at(parser, "the interval is unclosed: expected ] or )", close);
    return advise_on_ivy(parser, &written);
  }
  parser_accept(parser, closing_sign);

  struct interval interval = interval_everything(parser->range->scheme);
  bool ok;
  if (written.has_comma) {
    ok = read_bounds(parser, &written, &interval);
  } else if (written.open == '[' && written.close == ']' &&
             !span_empty(written.lower)) {
    ok = notation_read(parser, written.lower, PLACE_EQUAL, &interval);
  } else {
    ok = refuse_at(parser, "an empty interval starts", start);
  }
  return ok && parser_add(parser, &interval, start);
}

bool parse_brackets(struct parser *parser) {
  parser->bracketed = true;
  for (size_t i = 0; parse_interval(parser); i++) {
    const char *restriction =
        notation_restriction(parser->notation, parser->range, i);
    if (restriction) {
      refuse(parser, "this scheme ");
      return problem_add(parser->problem, "%s", restriction);
    }
    if (i > 0) parser->range->form = FORM_UNION;
    if (span_empty(parser->rest)) return true;
    if (!parser_accept(parser, ',')) {
      return refuse_at(parser, "text follows the interval", parser->rest.at);
    }
  }
  return false;
}
