/* GENERIC: the order for versions that no package manager owns, such as git
 * tags and installed software. Here is what a version means apart from its
 * order: its items, parts and quality. */
#include "members.h"

#include "../../core/parts.h"
#include "../../core/quality.h"
#include "../../core/syntax.h"
#include "../list.h"

static const char *generic_advice(span text) {
  span rest = text;
  if (!span_empty(number_take_before(&rest, ':'))) {
    return "versions with an epoch are those of DEBIAN or RPM";
  }
  text_skip_letter(&rest, 'v');
  bool has_prefix = !span_empty(text_take(&rest, CHAR_LETTER | CHAR_OTHER));
  return has_prefix && !span_empty(rest)
             ? "version_extract() finds a version that follows other text"
             : NULL;
}

static void generic_items(const struct scheme *scheme, span text,
                          struct buffer *items) {
  struct generic_tail tail = generic_tail_of(scheme, text);
  span numbers = {text.at, tail.rest.at};
  text_skip_letter(&numbers, 'v');
  items_add_runs(items, numbers, 0);
  for (struct generic_item item; generic_next_item(&tail, &item);) {
    if (item.place == GENERIC_TILDE) continue; /* it is shown as a separator */
    span value = item.meaning;
    if (item.place == GENERIC_RELEASE) value = span_from("");
    if (item.place < GENERIC_RELEASE) value = generic_word(item.place);
    item_add(items, (struct item){item.text, value, true, 1});
  }
}

static const struct part generic_parts[] = {
    LEADING_PARTS,
    {.name = "qualifier"},
    {0},
};

static void generic_split(const struct scheme *scheme, span text,
                          span *values) {
  span tail = generic_tail_of(scheme, text).rest;
  if (char_in((unsigned char)byte_at(tail, 0), "._+- ()")) tail.at++;
  values[LEADING_PART_COUNT] = tail;
}

static enum quality quality_of_place(enum generic_place place) {
  if (place >= GENERIC_RELEASE) return QUALITY_RELEASE;
  if (place == GENERIC_TILDE) return QUALITY_DEV;
  enum quality quality = quality_of_words(generic_word(place), false);
  return quality == QUALITY_RELEASE ? QUALITY_DEV : quality;
}

static enum quality generic_quality(const struct scheme *scheme, span text) {
  enum quality lowest = QUALITY_RELEASE;
  struct generic_tail tail = generic_tail_of(scheme, text);
  for (struct generic_item item; generic_next_significant(&tail, &item);) {
    lowest = quality_lower(lowest, quality_of_place(item.place));
  }
  return lowest;
}

/* In a tail, a dash is like a dot: 1..2-5 is greater than 1..2.1. */
PRIVATE_DATA const struct scheme generic_scheme = {
    .name = "GENERIC",
    .types = {"generic"},
    .finds_words_in_hashes = true,
    .check = syntax_check,
    .syntax = &generic_syntax,
    .advice = generic_advice,
    .take_epoch = take_leading_v,
    .takes_underscores = true,
    .free_form = true,
    .step = generic_step,
    .fast.takes_v = true,
    .fast.dash_like_dot = true,
    SYNTAX_FAST_PATHS(generic_compare),
    .items = generic_items,
    .parts = generic_parts,
    .split = generic_split,
    .quality = generic_quality,
    .notation = &generic_notation,
};
