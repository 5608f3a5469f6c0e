/* OSGI: the order of org.osgi.framework.Version.
 *
 *     number ["." number ["." number ["." qualifier]]]
 *
 * A qualifier is letters, digits, `_` and `-`. It compares by bytes, and a
 * version without one comes first, so nothing sorts as a pre-release. */
#include "list.h"

#include "../core/parts.h"
#include "../core/quality.h"
#include "../core/syntax.h"
#include "../range/parse.h"

#define OSGI_QUALIFIER_RANK '_'

enum {
  OSGI_WANTS_MAJOR = FIRST_STATE,
  OSGI_IN_MAJOR,
  OSGI_WANTS_MINOR,
  OSGI_IN_MINOR,
  OSGI_WANTS_PATCH,
  OSGI_IN_PATCH,
  OSGI_WANTS_QUALIFIER,
  OSGI_IN_QUALIFIER,
};

/* clang-format off */
#define ON_OSGI_QUALIFIER \
  ON_ALPHANUMERICS(OSGI_IN_QUALIFIER), \
  ['_'] = OSGI_IN_QUALIFIER, ['-'] = OSGI_IN_QUALIFIER

static const transitions osgi_states[] = {
  [OSGI_WANTS_MAJOR] = {ON_DIGITS(OSGI_IN_MAJOR)},
  [OSGI_IN_MAJOR] = {ON_DIGITS(OSGI_IN_MAJOR), ['.'] = OSGI_WANTS_MINOR},
  [OSGI_WANTS_MINOR] = {ON_DIGITS(OSGI_IN_MINOR)},
  [OSGI_IN_MINOR] = {ON_DIGITS(OSGI_IN_MINOR), ['.'] = OSGI_WANTS_PATCH},
  [OSGI_WANTS_PATCH] = {ON_DIGITS(OSGI_IN_PATCH)},
  [OSGI_IN_PATCH] = {ON_DIGITS(OSGI_IN_PATCH), ['.'] = OSGI_WANTS_QUALIFIER},
  [OSGI_WANTS_QUALIFIER] = {ON_OSGI_QUALIFIER},
  [OSGI_IN_QUALIFIER] = {ON_OSGI_QUALIFIER},
};
/* clang-format on */

static const char *const osgi_expected[] = {
    [OSGI_WANTS_MAJOR] = "a digit",
    [OSGI_IN_MAJOR] = "a digit or '.'",
    [OSGI_WANTS_MINOR] = "a digit",
    [OSGI_IN_MINOR] = "a digit or '.'",
    [OSGI_WANTS_PATCH] = "a digit",
    [OSGI_IN_PATCH] = "a digit or '.'",
    [OSGI_WANTS_QUALIFIER] = "a letter, a digit, '_' or '-'",
    [OSGI_IN_QUALIFIER] = "a letter, a digit, '_' or '-'",
};

static const struct syntax osgi_syntax = {
    osgi_states,
    1U << OSGI_IN_MAJOR | 1U << OSGI_IN_MINOR | 1U << OSGI_IN_PATCH |
        1U << OSGI_IN_QUALIFIER,
    osgi_expected};

static span osgi_qualifier(span text) {
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) text_take_until(&text, '.');
  return text;
}

static bool osgi_step(struct stream *stream) {
  span rest = stream->text;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    push_number(stream, text_take_until(&rest, '.'));
  }
  if (!span_empty(rest)) push_word(stream, OSGI_QUALIFIER_RANK, rest, false);
  return false;
}

/* The same order as the tokens give, read straight from the text. */
static int osgi_compare(const struct scheme *scheme, span a, span b) {
  (void)scheme;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    int order = number_take_and_compare(&a, &b);
    if (order != 0) return order;
    text_skip_char(&a, '.');
    text_skip_char(&b, '.');
  }
  return text_compare_bytes(a, b);
}

static void osgi_items(const struct scheme *scheme, span text,
                       struct buffer *items) {
  (void)scheme;
  span qualifier = osgi_qualifier(text);
  items_add_runs(items, (span){text.at, qualifier.at}, 0);
  if (span_empty(qualifier)) return;
  item_add(items, (struct item){qualifier, qualifier, false, 1});
}

static const struct part osgi_parts[] = {
    LEADING_PARTS,
    {.name = "qualifier"},
    {0},
};

static void osgi_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  values[LEADING_PART_COUNT] = osgi_qualifier(text);
}

/* M4 is a milestone, but Eclipse's M20080221-1800 is a maintenance build. */
static enum quality osgi_quality(const struct scheme *scheme, span text) {
  span qualifier = osgi_qualifier(text);
  span digits = qualifier;
  if (text_skip_letter(&digits, 'm') && text_is_digits(digits) &&
      span_size(digits) <= 2) {
    return QUALITY_MILESTONE;
  }
  return quality_outside_hashes(scheme, qualifier, quality_of_whole_words);
}

static bool osgi_is_strict(span text) {
  return numbers_at_most((span){text.at, osgi_qualifier(text).at},
                         INT32_DIGITS);
}

/* Java knows only a minimum, and two bounds in brackets. The least qualifier is
 * a dash. */
static const struct style osgi_style = {
    BRACKET_TERMS,
    .lone_lower = {"%v", "%v.-", "%v-"},
    .pin = "[%v,%v]",
    .needs_lower = true,
};

static const struct notation osgi_notation = {
    .style = &osgi_style,
    .widen_bare = widen_to_minimum,
    .bare_is_hard = true,
};

/* prefix8_compare() would take digits in a qualifier for a number. That does no
 * harm: a qualifier starts at the seventh byte or later, so it sees only
 * single digits there, and those are in the order of their bytes. */
PRIVATE_DATA const struct scheme osgi_scheme = {
    .name = "OSGI",
    .check = syntax_check,
    .syntax = &osgi_syntax,
    .step = osgi_step,
    .fast.by_packed_numbers = true,
    SYNTAX_FAST_PATHS(osgi_compare),
    .items = osgi_items,
    .parts = osgi_parts,
    .split = osgi_split,
    .quality = osgi_quality,
    .is_strict = osgi_is_strict,
    .notation = &osgi_notation,
};
