/* HELM: SEMVER with the constraints of Masterminds/semver 3.4. A version may be
 * partial, and may still have a pre-release, as in >=1.19-0. */
#include "terms.h"

#include "../../range/formula.h"
#include "../list.h"

/* Most signs can't take a wildcard that has no number before it. */
static bool read_numbered(struct parser *parser, span word, struct term *term) {
  if (!term_of_word(parser, word, term)) return false;
  if (term->count > 0) return true;
  return refuse_word(parser, word,
                     "is a lone wildcard, which may follow only ~, >= or <");
}

/* From a term's version to the end of the series of its first few numbers. */
static bool keep_numbers(struct parser *parser, const struct term *term,
                         size_t count, struct interval *interval) {
  return term->count == 0 ||
         (term_exact_bound(parser, term, EDGE_BEFORE, &interval->lower) &&
          term_series_end(parser, term, count, &interval->upper));
}

static bool helm_tilde(struct parser *parser, span word, enum place place,
                       struct interval *interval) {
  (void)place;
  struct term term = {0};
  return term_of_word(parser, word, &term) &&
         keep_numbers(parser, &term, term.count > 1 ? 2 : 1, interval);
}

static bool helm_caret(struct parser *parser, span word, enum place place,
                       struct interval *interval) {
  (void)place;
  struct term term = {0};
  return read_numbered(parser, word, &term) &&
         keep_numbers(parser, &term, term_caret_count(&term), interval);
}

static bool helm_equal(struct parser *parser, span word, enum place place,
                       struct interval *interval) {
  struct term term = {0};
  if (!term_of_word(parser, word, &term)) return false;
  if (term.count == LEADING_PART_COUNT) {
    return operand_read(parser, word, place, interval);
  }
  if (term.count < term.places) parser->range->form = FORM_WILDCARD;
  return keep_numbers(parser, &term, term.count, interval);
}

static bool helm_unequal(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  struct term term = {0};
  return read_numbered(parser, word, &term) &&
         (term.count == LEADING_PART_COUNT
              ? operand_read(parser, word, place, interval)
              : term_prefix_interval(parser, &term, interval));
}

/* >= and <, which cut just before the version. */
static bool helm_before(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  struct term term = {0};
  if (!term_of_word(parser, word, &term)) return false;
  struct bound *bound =
      place == PLACE_AT_LEAST ? &interval->lower : &interval->upper;
  *bound = interval_everything(parser->range->scheme).lower;
  return term.count == 0 || term_exact_bound(parser, &term, EDGE_BEFORE, bound);
}

/* > and <=, which cut after the version, or after all its series. */
static bool helm_after(struct parser *parser, span word, enum place place,
                       struct interval *interval) {
  struct term term = {0};
  if (!read_numbered(parser, word, &term)) return false;
  struct bound *bound =
      place == PLACE_GREATER ? &interval->lower : &interval->upper;
  return term.count == LEADING_PART_COUNT
             ? term_exact_bound(parser, &term, EDGE_AFTER, bound)
             : term_series_end(parser, &term, term.count, bound);
}

static bool helm_hyphen(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  operand_reader *read = place == PLACE_AT_LEAST ? helm_before : helm_after;
  return read(parser, word, place, interval);
}

/* One pre-release among its terms lets an alternative admit them all. */
static bool helm_note_term(struct parser *parser, struct conjunction *all,
                           const struct comparator *sign, span word) {
  (void)parser;
  (void)sign;
  all->names_prerelease |= !semver_is_release(word);
  all->refuses[PRERELEASES] = !all->names_prerelease;
  return true;
}

static const struct comparator helm_signs[] = {
    {">=", PLACE_AT_LEAST, .read = helm_before},
    {"=>", PLACE_AT_LEAST, .read = helm_before},
    {"<=", PLACE_AT_MOST, .read = helm_after},
    {"=<", PLACE_AT_MOST, .read = helm_after},
    {">", PLACE_GREATER, .read = helm_after},
    {"<", PLACE_LESS, .read = helm_before},
    {"!=", PLACE_EQUAL, .negated = true, .read = helm_unequal},
    {"~>", PLACE_EQUAL, .read = helm_tilde},
    {"~", PLACE_EQUAL, .read = helm_tilde},
    {"^", PLACE_EQUAL, .read = helm_caret},
    {"=", PLACE_EQUAL, .read = helm_equal},
    {"", PLACE_EQUAL, .read = helm_equal},
    {0},
};

static const struct formula helm_formula = {
    .signs = helm_signs,
    .either = {"||"},
    .both = {","},
    .joint = JOINED_BY_SPACE,
    .hyphen = helm_hyphen,
    .has_prerelease_rule = true,
    .note_term = helm_note_term,
};

static const struct style helm_style = {
    SIGN_TERMS(""),   .exclusions = {"!=%v"},      .idioms = {"^%v", "~%v"},
    .pin = "%v",      .everything = "*",           .both = " ",
    .either = " || ", .rule = RULE_BY_ALTERNATIVE, .normalizes = true,
    .floor = "-0",    .misread = "~0.0.0",
};

static const struct notation helm_notation = {
    .style = &helm_style,
    BY_FORMULA(helm_formula),
    SEMVER_NOTATION,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

static bool helm_is_strict(span text) {
  struct semver version = semver_read(text);
  return *text.at != 'V' && numbers_at_most(version.numbers, UINT64_DIGITS) &&
         semver_lacks_leading_zeros(version.prerelease);
}

PRIVATE_DATA const struct scheme helm_scheme = {
    .name = "HELM",
    .types = {"semver"},
    .zero_major_breaks = true,
    SEMVER_MEMBERS,
    .is_strict = helm_is_strict,
    .print = semver_print,
    .notation = &helm_notation,
};
