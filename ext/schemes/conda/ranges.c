/* The ranges of conda's VersionSpec. All versions that have a prefix lie
 * between its floor and the floor of the next prefix. */
#include "members.h"

#include "../../range/formula.h"
#include "../../range/operand.h"

/* Add the prefix that comes next after one that ends in a word. */
static void write_next_word(struct buffer *out, span prefix, span word) {
  span before = {prefix.at, word.at};
  const char *underscore = text_has(prefix, "-") ? "-" : "_";
  bool is_local = text_has(prefix, "+");
  buffer_add_span(out, before);
  if (text_is_name(word, "dev")) {
    buffer_add_string(out, is_local ? "a" : underscore);
  } else if (conda_is_underscore(word.end[-1])) {
    buffer_add_span(out, (span){word.at, word.end - 1});
    buffer_add_char(out, 'a');
  } else {
    buffer_add_span(out, word);
    buffer_add_string(out, is_local ? "a" : underscore);
  }
}

/* Nothing comes after `post`, so the number before that goes up. */
static void write_next_prefix(struct buffer *out, span prefix) {
  span word = {prefix.end, prefix.end};
  word.at -= conda_is_underscore(word.at[-1]);
  while (word.at > prefix.at && ascii_letter(word.at[-1])) word.at--;
  span before = {prefix.at, word.at};
  if (!span_empty(word) && !text_is_name(word, "post")) {
    write_next_word(out, prefix, word);
  } else if (!number_write_next(out, before)) {
    buffer_add_span(out, before);
    buffer_add_char(out, '1');
  }
}

static bool conda_end_of_prefix(struct parser *parser, span prefix,
                                struct bound *end) {
  write_next_prefix(&parser->derived, prefix);
  buffer_add_string(&parser->derived, FLOOR_SUFFIX);
  return operand_derive(parser, EDGE_FLOOR, end);
}

/* Refuse what conda matches as text. */
static bool check_conda_word(const struct parser *parser, span word) {
  span rest = parser->rest;
  bool spaced = text_skip_space(&rest);
  char next = byte_at(rest, 0);
  if (*parser->text.at == '^' && parser->text.end[-1] == '$') {
    return refuse(parser, "a regular expression is no set of versions");
  }
  if (spaced ? next && !char_in((unsigned char)next, ",|()<=>!~")
             : next == '=') {
    return refuse_word(parser, word,
                       "is followed by a build string, which is no part of a "
                       "version: leave that out");
  }
  if (!text_has(word, "*")) return true;
  return refuse_word(parser, word,
                     "has a * that does not end a prefix, as in 1.2.*");
}

static bool conda_exact(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  return check_conda_word(parser, word) &&
         operand_read(parser, word, place, interval);
}

/* The version without a final .* */
static span without_star(span word) {
  text_cut(&word, ".*");
  return word;
}

static bool conda_ordered(struct parser *parser, span word, enum place place,
                          struct interval *interval) {
  return conda_exact(parser, without_star(word), place, interval);
}

static bool conda_prefix(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  span prefix = without_star(word);
  parser->range->form = FORM_WILDCARD;
  return conda_exact(parser, prefix, place, interval) &&
         operand_derive_floor(parser, prefix, false, &interval->lower) &&
         conda_end_of_prefix(parser, prefix, &interval->upper);
}

static bool conda_equal(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  bool has_star = without_star(word).end != word.end;
  return (has_star ? conda_prefix : conda_exact)(parser, word, place, interval);
}

/* Without a sign, a prefix needs no dot before its star. */
static bool conda_bare(struct parser *parser, span word, enum place place,
                       struct interval *interval) {
  span prefix = word;
  if (!text_cut(&prefix, "*") || without_star(word).end != word.end) {
    return conda_equal(parser, word, place, interval);
  }
  if (!span_empty(prefix)) return conda_prefix(parser, prefix, place, interval);
  parser->range->form = FORM_WILDCARD;
  return check_conda_word(parser, prefix);
}

static bool conda_compatible(struct parser *parser, span word, enum place place,
                             struct interval *interval) {
  if (!conda_exact(parser, word, place, interval)) return false;
  span prefix = word;
  text_cut_after_last(&prefix, '.');
  if (span_empty(prefix)) {
    return refuse_word(parser, word, "needs a dot for ~=");
  }
  return conda_end_of_prefix(parser, prefix, &interval->upper);
}

static const struct comparator conda_signs[] = {
    {"~=", PLACE_AT_LEAST, .read = conda_compatible},
    {"!=", PLACE_EQUAL, .negated = true, .read = conda_equal},
    ORDER_SIGNS(conda_ordered),
    {"==", PLACE_EQUAL, .read = conda_equal},
    {"=", PLACE_EQUAL, .read = conda_prefix},
    {"", PLACE_EQUAL, .read = conda_bare},
    {0},
};

static const struct formula conda_formula = {
    .signs = conda_signs,
    .either = {"|"},
    .both = {","},
    .parentheses = true,
};

static const struct style conda_style = {
    .lower = {">=%v", ">%v", "%v.*"},
    .upper = {"<%v", "<=%v", "%n.*"},
    .exclusions = {"!=%v", "!=%v.*"},
    .idioms = {"%v.*", "~=%v"},
    .pin = "==%v",
    .everything = "*",
    .both = ",",
    .either = "|",
    .floor = "dev0",
};

PRIVATE_DATA const struct notation conda_notation = {
    .style = &conda_style,
    BY_FORMULA(conda_formula),
    .operand = operand_with_floors,
    .bare_is_hard = true,
};
