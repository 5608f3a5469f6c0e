/* range      = interval {"," interval} | comparison {[","] comparison} | word
 * interval   = ("[" | "(") [word] "," [word] ("]" | ")") | "[" word "]"
 * comparison = (">=" | ">" | "<=" | "<" | "=") word
 *
 * A word is a version, a floor or a wildcard, as the scheme allows. */
#include "notation.h"

#include "lookalike.h"
#include "number.h"

struct parser {
  struct range *range;
  const struct range_syntax *syntax;
  span text, rest;
  struct problem *problem;
};

/* Start the message that refuses the range. Returns false. */
static bool refuse(const struct parser *parser, const char *reason) {
  return problem_set(parser->problem, "invalid %s range %s: %s",
                     parser->range->scheme->name, quoted(parser->text).text,
                     reason);
}

static bool refuse_at(const struct parser *parser, const char *reason,
                      const char *at) {
  refuse(parser, reason);
  return problem_add_position(parser->problem, parser->text, at);
}

static bool refuse_word(const struct parser *parser, span word,
                        const char *reason) {
  refuse(parser, quoted(word).text);
  return problem_add(parser->problem, " %s", reason);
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

/* Is a word of sound notation a version that may bound this range? */
static bool check_bound(const struct parser *parser, span word) {
  const struct range *range = parser->range;
  enum standing standing = version_standing(range->scheme, word);
  if (standing == UNORDERED)
    return refuse_word(parser, word, "is not orderable");
  if (standing == INVALID) {
    refuse_word(parser, word, "is not a version: ");
    return version_explain(range->scheme, word, parser->problem);
  }
  if (range->options.snapshots == SNAPSHOTS_REJECT &&
      range->form != FORM_BARE &&
      range->scheme->quality(range->scheme, word) == QUALITY_SNAPSHOT) {
    return refuse_word(parser, word, "is a snapshot, under snapshots=reject");
  }
  return true;
}

/* Make a bound from a word that is not empty. */
static bool make_bound(const struct parser *parser, span word, enum edge edge,
                       struct bound *bound) {
  span tail = word;
  *bound = bound_at(parser->range->scheme, &tail, edge);
  if (span_empty(tail))
    return check_bound(parser, word); /* just a few numbers */

  if (span_size(word) > MAX_VERSION_SIZE) {
    refuse_word(parser, word, "is too long");
    return problem_add(parser->problem, ": the limit is %d bytes",
                       MAX_VERSION_SIZE);
  }
  span numbers = word;
  if (parser->syntax->floors && text_cut(&numbers, FLOOR_SUFFIX) &&
      numbers_only(numbers)) {
    bound->edge = EDGE_FLOOR;
    return true;
  }
  const char *reason = lookalike_bound(word);
  return reason ? refuse_word(parser, word, reason) : check_bound(parser, word);
}

/* Make a bound just under the text in a buffer, unless that is empty. */
static bool make_derived_bound(const struct parser *parser,
                               const struct buffer *derived,
                               struct bound *bound) {
  span word = buffer_span(derived);
  if (derived->failed || !range_keep(parser->range, &word)) {
    return problem_no_memory(parser->problem);
  }
  return span_empty(word) || make_bound(parser, word, EDGE_BEFORE, bound);
}

enum expansion {
  NOT_WILDCARD,
  EXPANDED,
  REFUSED,
};

/* If the word is a wildcard that may stand in this place, set the upper bound
 * that it gives, and the lower one too unless it stands for the upper. */
static enum expansion expand_wildcard(const struct parser *parser, span word,
                                      enum wildcard_place place,
                                      struct interval *interval) {
  if (!(parser->syntax->wildcard_places & place)) return NOT_WILDCARD;
  char storage[2][64];
  struct buffer lower = BUFFER_ON(storage[0]);
  struct buffer upper = BUFFER_ON(storage[1]);
  if (!parser->syntax->wildcard(word, &lower, &upper)) return NOT_WILDCARD;
  if (place != WILDCARD_UPPER) parser->range->form = FORM_WILDCARD;
  bool ok = (place == WILDCARD_UPPER ||
             make_derived_bound(parser, &lower, &interval->lower)) &&
            make_derived_bound(parser, &upper, &interval->upper);
  buffer_free(&lower);
  buffer_free(&upper);
  return ok ? EXPANDED : REFUSED;
}

static bool set_lower(const struct parser *parser, span word, bool inclusive,
                      struct interval *interval) {
  return make_bound(parser, word, inclusive ? EDGE_BEFORE : EDGE_AFTER,
                    &interval->lower);
}

static bool set_upper(const struct parser *parser, span word, bool inclusive,
                      struct interval *interval) {
  if (inclusive) {
    enum expansion result =
        expand_wildcard(parser, word, WILDCARD_UPPER, interval);
    if (result != NOT_WILDCARD) return result == EXPANDED;
  }
  return make_bound(parser, word, inclusive ? EDGE_AFTER : EDGE_BEFORE,
                    &interval->upper);
}

static bool set_both(const struct parser *parser, span word,
                     struct interval *interval) {
  return set_lower(parser, word, true, interval) &&
         make_bound(parser, word, EDGE_AFTER, &interval->upper);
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
  span upper = has_comma ? take_word(parser) : lower;
  const char *close = parser->rest.at;
  bool includes_upper = accept_sign(parser, ']');
  if (!includes_upper && !accept_sign(parser, ')')) {
    if (accept_sign(parser, ','))
      return refuse_at(parser, "a third bound starts", close);
    return refuse_at(parser, "the interval is unclosed: expected ] or )",
                     close);
  }

  struct interval interval = interval_everything(parser->range->scheme);
  bool ok;
  if (!has_comma) {
    if (span_empty(lower) || !includes_lower || !includes_upper) {
      return refuse_at(parser, "an empty interval starts", start);
    }
    enum expansion result =
        expand_wildcard(parser, lower, WILDCARD_BRACKETED, &interval);
    ok = result == NOT_WILDCARD ? set_both(parser, lower, &interval)
                                : result == EXPANDED;
  } else if (span_empty(lower) && span_empty(upper)) {
    ok = !parser->syntax->needs_a_bound ||
         refuse(parser, "this scheme needs at least one bound");
  } else {
    ok = (span_empty(lower) ||
          set_lower(parser, lower, includes_lower, &interval)) &&
         (span_empty(upper) ||
          set_upper(parser, upper, includes_upper, &interval));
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
    if (parser->syntax->no_unions)
      return refuse(parser, "this scheme has no unions");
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
  bool ok = over    ? set_lower(parser, word, equal, &one)
            : under ? set_upper(parser, word, equal, &one)
                    : set_both(parser, word, &one);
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

/* Widen the interval of a bare version to what it means here. */
static bool widen_bare(const struct parser *parser, struct interval *interval) {
  enum bare bare = parser->range->options.bare;
  if (bare == BARE_DEFAULT) bare = parser->syntax->bare;
  struct interval everything = interval_everything(parser->range->scheme);
  if (bare == BARE_ANY) *interval = everything;
  if (bare == BARE_MINIMUM) interval->upper = everything.upper;
  if (bare != BARE_SERIES) return true;

  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, parser->text);
  bool ok = make_derived_bound(parser, &next, &interval->upper);
  buffer_free(&next);
  return ok;
}

static bool parse_word(const struct parser *parser) {
  struct range *range = parser->range;
  span word = parser->text;
  struct interval interval = interval_everything(range->scheme);
  enum expansion result =
      expand_wildcard(parser, word, WILDCARD_ALONE, &interval);
  if (result == REFUSED) return false;
  if (result == EXPANDED) {
    range->releases_only = parser->syntax->wildcard_releases_only;
  } else {
    range->form = FORM_BARE;
    const char *reason =
        parser->syntax->bare_any_word ? NULL : lookalike_bare(word);
    if (reason) return refuse_word(parser, word, reason);
    if (!set_both(parser, word, &interval) || !widen_bare(parser, &interval)) {
      return false;
    }
  }
  return add_interval(parser, &interval, word.at);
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
