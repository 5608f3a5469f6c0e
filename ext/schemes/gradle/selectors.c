/* The ranges of GRADLE: Gradle's selectors, within the common notation.
 *
 *     range       = alternative {"||" alternative}
 *     alternative = selector ["!!" [version]]
 *     selector    = brackets | comparisons | [prefix] "+" | version
 *
 * A bound may be the floor of any version: 2.0-! is less than all that begin
 * with the parts 2 and 0. That is what Gradle means by the 2.0 of [1.0,2.0). */
#include "members.h"

#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"

/* Split a text before its last part. Returns that part, which is empty if the
 * text ends with a separator. Then *before is the whole text. */
static span cut_last_part(span text, span *before) {
  span last = span_of(text.end, 0);
  if (!gradle_is_separator(text.end[-1])) {
    for (span rest = text; !span_empty(rest);) last = gradle_next_part(&rest);
  }
  *before = (span){text.at, last.at};
  return last;
}

/* Drop a separator at the end, unless it stands for an empty word: 1.2. has the
 * same parts as 1.2. */
static span without_last_separator(span text) {
  if (span_size(text) > 1 && gradle_is_separator(text.end[-1]) &&
      !gradle_is_separator(text.end[-2])) {
    text.end--;
  }
  return text;
}

/* Make a bound that follows all versions in which a word follows these parts.
 */
static bool bound_after_words(struct parser *parser, span parts,
                              struct bound *bound) {
  if (span_empty(parts)) {
    return operand_derive_floor(parser, span_from("0"), false, bound);
  }
  return operand_bound(parser, without_last_separator(parts), EDGE_BEFORE,
                       bound);
}

/* Make a bound that follows all versions that begin with these parts. */
static bool bound_after_parts(struct parser *parser, span parts,
                              struct bound *bound) {
  parts = without_last_separator(parts);
  span before;
  span last = cut_last_part(parts, &before);
  if (gradle_is_number(last)) {
    return operand_derive_floor(parser, parts, true, bound);
  }
  if (span_empty(last)) before.end--; /* the separator of the empty word */
  return bound_after_words(parser, before, bound);
}

/* Find an interval that holds every version whose text starts with a prefix.
 * The prefix's last part may be unfinished: 1.2+ admits 1.20, and 1-r+ admits
 * 1-rc. A longer number is greater, but a longer word may be anywhere. */
static bool read_prefix(struct parser *parser, span prefix,
                        struct interval *interval) {
  span finished;
  span unfinished = cut_last_part(prefix, &finished);
  bool ends_in_word = !span_empty(unfinished) && !gradle_is_number(unfinished);
  span least = without_last_separator(ends_in_word ? finished : prefix);
  if (!span_empty(least) &&
      !operand_derive_floor(parser, least, false, &interval->lower)) {
    return false;
  }
  if (ends_in_word) {
    return bound_after_words(parser, finished, &interval->upper);
  }
  return span_empty(finished) ||
         bound_after_parts(parser, finished, &interval->upper);
}

static bool parse_prefix(struct parser *parser, span prefix) {
  struct interval interval = interval_everything(parser->range->scheme);
  parser->range->form = FORM_WILDCARD;
  if (span_empty(prefix)) return parser_add(parser, &interval, prefix.at);
  const char *reason = foreign_syntax_in_bound(prefix);
  if (reason) return refuse_word(parser, parser->rest, reason);
  if (!read_prefix(parser, prefix, &interval)) return false;
  filter_add_prefix(&parser->range->filter, prefix, &interval);
  return true;
}

static bool parse_selector(struct parser *parser) {
  span prefix = parser->rest;
  bool is_prefix =
      !char_in((unsigned char)*prefix.at, "[](<=>") && text_cut(&prefix, "+");
  return is_prefix ? parse_prefix(parser, prefix) : parse_common(parser);
}

/* !! makes a selector strict. The version after it is only a preference. */
static bool parse_strict_selector(struct parser *parser) {
  span preferred = parser->rest;
  span selector;
  if (!text_take_before(&preferred, "!!", &selector)) {
    return parse_selector(parser);
  }
  parser->rest = text_trim(selector);
  if (span_empty(parser->rest)) {
    return refuse_at(parser, "expected a selector before !!", selector.at);
  }
  preferred = text_trim(preferred);
  struct bound unused;
  if (!parse_selector(parser) ||
      (!span_empty(preferred) &&
       !operand_bound(parser, preferred, EDGE_BEFORE, &unused))) {
    return false;
  }
  struct range *range = parser->range;
  if (range->form == FORM_BARE) range->form = FORM_INTERVAL;
  return true;
}

static bool gradle_parse(struct parser *parser) {
  return parse_alternatives(parser, parse_strict_selector);
}

/* Is the word a bound and then the suffix of a floor? */
static bool is_floor(span word) {
  span version = word;
  return text_cut(&version, FLOOR_SUFFIX) && !span_empty(version) &&
         !foreign_syntax_in_bound((span){word.at, word.end - 1});
}

static bool gradle_operand(struct parser *parser, span word, enum place place,
                           struct interval *interval) {
  if (place != PLACE_ALONE && is_floor(word)) {
    return operand_between(parser, word, EDGE_FLOOR, place, interval);
  }
  if (!operand_read(parser, word, place, interval)) return false;
  bool excludes_its_parts = place == PLACE_LESS && parser->bracketed &&
                            !parser->range->options.advisory;
  return !excludes_its_parts ||
         operand_derive_floor(parser, word, false, &interval->upper);
}

/* Brackets can't end just before a version, so that takes comparisons. */
static bool needs_comparisons(const struct interval *interval) {
  return interval->upper.edge == EDGE_BEFORE;
}

static void write_comparisons(struct buffer *out,
                              const struct interval *interval) {
  if (!bound_open(&interval->lower)) {
    buffer_add_string(out, lower_inclusive(interval) ? ">=" : ">");
    buffer_add_span(out, interval->lower.text);
    buffer_add_string(out, ", ");
  }
  buffer_add_char(out, '<');
  buffer_add_span(out, interval->upper.text);
}

/* Write [1,2-!) as Gradle would, as [1,2). With notation=advisory that would be
 * read as another set, so the floor stays. */
static void write_selector(struct buffer *out, struct interval interval,
                           bool advisory) {
  span version = interval.upper.text;
  if (!advisory && interval.upper.edge == EDGE_FLOOR &&
      text_cut(&version, FLOOR_SUFFIX) && !foreign_syntax_in_bound(version)) {
    interval.upper.text = version;
    interval.upper.edge = EDGE_BEFORE;
  }
  interval_write(out, &interval);
}

static void gradle_write(struct buffer *out, const struct range *range) {
  const char *joint = ",";
  for (size_t i = 0; i < range_count(range); i++) {
    if (needs_comparisons(range_interval(range, i))) joint = " || ";
  }
  for (size_t i = 0; i < range_count(range); i++) {
    const struct interval *interval = range_interval(range, i);
    if (i > 0) buffer_add_string(out, joint);
    if (needs_comparisons(interval)) {
      write_comparisons(out, interval);
    } else {
      write_selector(out, *interval, range->options.advisory);
    }
  }
}

/* The || of our notation is not Gradle's. */
static const struct style gradle_style = {
    BRACKET_TERMS,
    .pin = "[%v]",
    .everything = "+",
    .floor = "-dev",
};

PRIVATE_DATA const struct notation gradle_notation = {
    .style = &gradle_style,
    .parse = gradle_parse,
    .operand = gradle_operand,
    .outward_brackets = true,
    .ends_at_floors = true,
    .foreign_bound = foreign_syntax_in_bound,
    .foreign_bare = foreign_syntax_in_bare,
    .write = gradle_write,
};
