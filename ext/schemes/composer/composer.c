/* COMPOSER's parts and quality, and the scheme. */
#include "members.h"

#include "../../core/parts.h"
#include "../list.h"

static enum validity composer_check(const struct scheme *scheme, span text,
                                    struct syntax_error *error) {
  (void)scheme;
  struct composer version;
  return composer_read(text, &version, error) ? ORDERED : INVALID;
}

static void composer_items(const struct scheme *scheme, span text,
                           struct buffer *items) {
  (void)scheme;
  struct composer version = composer_parts_of(text);
  if (!span_empty(version.branch)) {
    items_add_runs(items, text, 0);
    return;
  }
  for (span rest = version.places; !span_empty(rest);) {
    span place = composer_next_place(&rest);
    item_add(items, (struct item){place, place, false, 0});
  }
  if (version.word) {
    span word = {version.suffix.at, version.word_numbers.at};
    item_add(items, (struct item){word, span_from(version.word->normal_form),
                                  false, 1});
    items_add_runs(items, version.word_numbers, 1);
  }
  if (version.dev) {
    span dev = {version.suffix.end - strlen("dev"), version.suffix.end};
    item_add(items, (struct item){dev, dev, true, 1});
  }
  items_add_runs(items, version.build, 2);
}

enum {
  COMPOSER_QUALIFIER_PART = COMPOSER_PLACES,
  COMPOSER_BUILD_PART,
  COMPOSER_BRANCH_PART,
};

static const struct part composer_parts[] = {
    LEADING_PARTS,
    {.name = "revision", .numeric = true},
    [COMPOSER_QUALIFIER_PART] = {.name = "qualifier"},
    [COMPOSER_BUILD_PART] = {.name = "build"},
    [COMPOSER_BRANCH_PART] = {.name = "branch"},
    {0},
};

static void composer_split(const struct scheme *scheme, span text,
                           span *values) {
  (void)scheme;
  struct composer version = composer_parts_of(text);
  for (size_t i = 0; i < COMPOSER_PLACES; i++) {
    values[i] = composer_next_place(&version.numbers);
  }
  values[COMPOSER_QUALIFIER_PART] = version.suffix;
  values[COMPOSER_BUILD_PART] = version.build;
  values[COMPOSER_BRANCH_PART] = version.branch;
}

static enum quality composer_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  struct composer version = composer_parts_of(text);
  if (version.word && version.word->rank == COMPOSER_STABLE) {
    return QUALITY_RELEASE;
  }
  if (version.dev || !span_empty(version.branch)) return QUALITY_DEV;
  switch (version.word ? version.word->rank : COMPOSER_STABLE) {
  case COMPOSER_ALPHA:
    return QUALITY_ALPHA;
  case COMPOSER_BETA:
    return QUALITY_BETA;
  case COMPOSER_RC:
    return QUALITY_RC;
  default:
    return QUALITY_RELEASE;
  }
}

static bool composer_is_branch(span text) {
  struct composer version = composer_parts_of(text);
  return !span_empty(version.branch) || composer_is_line(&version);
}

/* Composer's date is a year, one to six pairs of digits, and perhaps one to
 * three more digits. A mark may stand before each of those groups. */
static bool is_composer_date(span numbers) {
  size_t digits = span_size(composer_next_place(&numbers));
  size_t last = digits - COMPOSER_DATE_DIGITS; /* after the last mark */
  bool in_pairs = true;
  while (!span_empty(numbers)) {
    in_pairs = in_pairs && last % 2 == 0;
    last = span_size(composer_next_place(&numbers));
    digits += last;
  }
  size_t after_year = digits - COMPOSER_DATE_DIGITS;
  size_t final_group = last < 2 ? last : 2 + last % 2; /* at its longest */
  return in_pairs && after_year >= 2 && after_year - final_group <= 12;
}

/* Unless it is a date, its first number has at most five digits. */
static bool composer_is_strict(span text) {
  if (composer_is_branch(text)) return true;
  span numbers = composer_parts_of(text).numbers;
  span rest = numbers;
  bool is_classical = numbers_only(numbers) &&
                      numbers_count(numbers) <= COMPOSER_PLACES &&
                      span_size(composer_next_place(&rest)) <= 5;
  return is_classical || is_composer_date(numbers);
}

PRIVATE_DATA const struct scheme composer_scheme = {
    .name = "COMPOSER",
    .types = {"composer"},
    .syntax = &composer_syntax,
    .check = composer_check,
    .step = composer_step,
    .take_epoch = take_leading_v,
    .fast.compare = composer_compare,
    .fast.compare_ordered = composer_compare_ordered,
    .items = composer_items,
    .parts = composer_parts,
    .split = composer_split,
    .quality = composer_quality,
    .is_strict = composer_is_strict,
    .is_branch = composer_is_branch,
    .notation = &composer_notation,
};
