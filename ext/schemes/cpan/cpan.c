/* The parts of CPAN's versions, and the ranges of CPAN::Meta::Requirements. */
#include "members.h"

#include "../../base/number.h"
#include "../../core/parts.h"
#include "../../range/foreign_syntax.h"
#include "../../range/formula.h"
#include "../../range/operand.h"
#include "../list.h"

static void cpan_write_dotted(struct buffer *out, span version) {
  struct cpan_walk walk;
  struct cpan_component component = cpan_first(&walk, version);
  char separator = 'v';
  do {
    buffer_add_char(out, separator);
    number_write(out, component.digits);
    separator = '.';
  } while (cpan_next(&walk, &component));
}

static void cpan_items(const struct scheme *scheme, span text,
                       struct buffer *items) {
  (void)scheme;
  struct cpan_walk walk;
  struct cpan_component component = cpan_first(&walk, text);
  items_add_runs(items, component.text, 0);
  while (cpan_next(&walk, &component)) {
    if (walk.is_decimal) {
      item_add(items,
               (struct item){component.text, component.digits, false, 0});
    } else {
      items_add_runs(items, component.text, 0);
    }
  }
}

static void cpan_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct cpan_walk walk;
  struct cpan_component component = cpan_first(&walk, text);
  values[0] = component.text;
  for (size_t i = 1; i < LEADING_PART_COUNT; i++) {
    values[i] = cpan_next(&walk, &component) ? component.text : span_none();
  }
}

static enum quality cpan_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  return text_has(text, "_") ? QUALITY_DEV : QUALITY_RELEASE;
}

/* Perl keeps a component in 31 bits. */
static bool cpan_is_strict(span text) {
  struct cpan_walk walk;
  struct cpan_component component = cpan_first(&walk, text);
  do {
    if (number_compare(component.digits, span_from(INT32_DIGITS)) > 0) {
      return false;
    }
  } while (cpan_next(&walk, &component));
  return true;
}

static const struct comparator cpan_signs[] = {
    {"!=", PLACE_EQUAL, .negated = true},
    ORDER_SIGNS(NULL),
    {"==", .place = PLACE_EQUAL},
    {"", .place = PLACE_AT_LEAST},
    {0},
};

static const struct formula cpan_formula = {
    .signs = cpan_signs,
    .both = {","},
    .last_comma = true,
    .refuses_empty = true,
    .for_advisories = true,
};

static const struct style cpan_style = {
    SIGN_TERMS(" "), .exclusions = {"!= %v"}, .pin = "== %v", .everything = "0",
    .both = ", ",
};

static const struct notation cpan_notation = {
    .style = &cpan_style,
    BY_FORMULA(cpan_formula),
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

/* prefix8_compare() would put 1.10 after 1.9. */
PRIVATE_DATA const struct scheme cpan_scheme = {
    .name = "CPAN",
    .types = {"cpan"},
    .check = syntax_check,
    .syntax = &cpan_syntax,
    .step = cpan_step,
    .fast.compare = syntax_compare,
    .fast.compare_ordered = cpan_compare,
    .take_epoch = take_leading_v,
    .keeps_v = true,
    .write_dotted = cpan_write_dotted,
    .items = cpan_items,
    .parts = only_leading_parts,
    .split = cpan_split,
    .quality = cpan_quality,
    .is_strict = cpan_is_strict,
    .releases_have_hashes = true,
    .notation = &cpan_notation,
};
