/* NUGET: a fourth number, words without case, and floating versions.
 *
 *     floating = ("*" | numbers ".*") ["-" prefix "*"] | numbers "-" prefix "*"
 *
 * One stands alone, or as the lower bound of a lone interval. */
#include "family.h"

#include "../list.h"

#define NUGET_NUMBERS 4

enum {
  NUGET_REVISION = SEMVER_PART_COUNT,
};

static const struct part nuget_parts[] = {
    SEMVER_PARTS,
    [NUGET_REVISION] = {.name = "revision", .numeric = true},
    {0},
};

static void nuget_split(const struct scheme *scheme, span text, span *values) {
  span numbers = semver_read(text).numbers;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) numbers_next(&numbers);
  semver_split(scheme, text, values);
  values[NUGET_REVISION] = numbers;
}

static bool nuget_is_strict(span text) {
  struct semver version = semver_read(text);
  return ascii_digit(*text.at) &&
         numbers_at_most(version.numbers, INT32_DIGITS) &&
         semver_lacks_leading_zeros(version.prerelease);
}

struct floating {
  span numbers;
  bool wild;        /* a wildcard follows the numbers */
  bool prereleases; /* it admits those that start with the prefix */
  span prefix;
};

/* Is the text empty, or could it begin a pre-release? */
static bool begins_prerelease(span text) {
  while (!span_empty(text)) {
    span identifier = semver_next_identifier(&text);
    if (span_empty(identifier)) return false;
    for (; !span_empty(identifier); identifier.at++) {
      char c = *identifier.at;
      if (!ascii_digit(c) && !ascii_letter(c) && c != '-') return false;
    }
  }
  return true;
}

/* Read a word that ends in `*`. Is it a floating version? */
static bool read_floating(span word, struct floating *floating) {
  bool has_v = text_skip_letter(&word, 'v');
  span numbers = floating->numbers = numbers_leading(word);
  size_t count = numbers_count(numbers);
  word.at = numbers.end;
  floating->wild = text_skip(&word, count > 0 ? ".*" : "*");
  floating->prereleases = text_skip_char(&word, '-') && text_cut(&word, "*");
  floating->prefix = word;
  return (count > 0 || (floating->wild && !has_v)) &&
         count + floating->wild <= NUGET_NUMBERS &&
         (floating->prereleases ? begins_prerelease(word) : span_empty(word));
}

static bool has_prerelease_prefix(span version, span prefix) {
  span prerelease = semver_read(version).prerelease;
  size_t size = span_size(prefix);
  return span_empty(prerelease) ||
         (span_size(prerelease) >= size &&
          text_compare_words(span_of(prerelease.at, size), prefix, true) == 0);
}

/* Write the least version that it admits. */
static void write_least(struct buffer *out, const struct floating *floating) {
  bool zero = span_empty(floating->numbers) || text_is(floating->numbers, "0");
  buffer_add_span(out, zero ? span_from("0.0") : floating->numbers);
  if (!floating->prereleases) return;
  span prefix = floating->prefix;
  buffer_add_char(out, '-');
  buffer_add_span(out, prefix);
  if (span_empty(prefix) || prefix.end[-1] == '.') buffer_add_char(out, '0');
}

static bool nuget_operand(struct parser *parser, span word, enum place place,
                          struct interval *interval) {
  struct floating floating;
  bool may_float =
      place == PLACE_ALONE || (parser->bracketed && place_is_lower(place));
  if (!may_float || word.end[-1] != '*' || !read_floating(word, &floating)) {
    return semver_operand(parser, word, place, interval);
  }
  struct range *range = parser->range;
  range->form = FORM_WILDCARD;
  range->names_prerelease = floating.prereleases;
  range->split = !floating.prereleases; /* with no pre-releases */
  if (!span_empty(floating.prefix)) {
    range->filter.is_spelled = has_prerelease_prefix;
    range->filter.pattern = floating.prefix;
  }

  write_least(&parser->derived, &floating);
  if (!operand_derive(parser, place == PLACE_GREATER ? EDGE_AFTER : EDGE_BEFORE,
                      &interval->lower)) {
    return false;
  }
  if (!floating.wild) {
    return operand_bound(parser, floating.numbers, EDGE_AFTER,
                         &interval->upper);
  }
  if (!number_write_next(&parser->derived, floating.numbers)) return true;
  buffer_add_string(&parser->derived, "-0");
  return operand_derive(parser, EDGE_BEFORE, &interval->upper);
}

static const char *nuget_restriction(const struct range *range, size_t i) {
  return i > 0 && range->form == FORM_WILDCARD
             ? "has no floating versions in a union"
             : NULL;
}

static const struct style nuget_style = {
    BRACKET_TERMS,
    .idioms = {"%n.*", "*", "[%n.*,%u)", "[%n.*,%u]", "[*,%u)", "[*,%u]"},
    .pin = "[%v]",
    .everything = "[0.0.0-0,)",
    .floor = "-0",
};

static const struct notation nuget_notation = {
    .style = &nuget_style,
    SEMVER_FAMILY_NOTATION,
    .operand = nuget_operand,
    .widen_bare = widen_to_minimum,
    .restriction = nuget_restriction,
    .bare_is_hard = true,
};

static const struct semver_rules nuget_rules = {.fold = true};

PRIVATE_DATA const struct scheme nuget_scheme = {
    .name = "NUGET",
    .types = {"nuget"},
    .tool_selects_least = true,
    .rules = &nuget_rules,
    SEMVER_ORDER,
    .syntax = &nuget_syntax,
    .parts = nuget_parts,
    .split = nuget_split,
    .quality = semver_quality,
    .is_strict = nuget_is_strict,
    .print = semver_print_without_build,
    .notation = &nuget_notation,
};
