/* TERRAFORM: SEMVER with the constraints of HashiCorp's go-version. */
#include "terms.h"

#include "../../range/formula.h"
#include "../list.h"

/* ~> keeps all but the last number that is written. */
static bool terraform_pessimistic(struct parser *parser, span word,
                                  enum place place, struct interval *interval) {
  if (!operand_read(parser, word, place, interval)) return false;
  struct term term = term_of_numbers(word);
  if (term.count > 1) {
    return term_series_end(parser, &term, term.count - 1, &interval->upper);
  }
  int size = (int)span_size(term.numbers);
  refuse(parser, "~> with one number means one thing for providers and another "
                 "for modules");
  return problem_add(parser->problem, ": write ~> %.*s.0 or >= %.*s", size,
                     term.numbers.at, size, term.numbers.at);
}

/* = and != go by order alone. Any other term admits only the pre-releases of
 * its own numbers, and those only if it names one. */
static bool terraform_note_term(struct parser *parser, struct conjunction *all,
                                const struct comparator *sign, span word) {
  if (sign->place == PLACE_EQUAL) return true;
  if (semver_is_release(word)) {
    all->refuses[PRERELEASES] = true;
    return true;
  }
  all->refuses[RELEASES] |= sign->read == terraform_pessimistic;
  struct term term = term_of_numbers(word);
  term.count = LEADING_PART_COUNT;
  struct interval own;
  if (!term_prefix_interval(parser, &term, &own)) return false;
  interval_narrow(&all->prereleases, &own);
  return true;
}

static const struct comparator terraform_signs[] = {
    {"~>", PLACE_AT_LEAST, .read = terraform_pessimistic},
    {"!=", PLACE_EQUAL, .negated = true},
    ORDER_SIGNS(NULL),
    {"=", .place = PLACE_EQUAL},
    {"", .place = PLACE_EQUAL},
    {0},
};

static const struct formula terraform_formula = {
    .signs = terraform_signs,
    .both = {","},
    .has_prerelease_rule = true,
    .note_term = terraform_note_term,
};

static const struct style terraform_style = {
    SIGN_TERMS(" "),     .exclusions = {"!= %v"},
    .idioms = {"~> %n"}, .pin = "= %v",
    .both = ", ",        .rule = RULE_BY_TERM,
    .normalizes = true,  .floor = "-0",
};

static const struct notation terraform_notation = {
    .style = &terraform_style,
    BY_FORMULA(terraform_formula),
    SEMVER_NOTATION,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

static bool terraform_is_strict(span text) {
  return *text.at != 'V' &&
         numbers_at_most(semver_read(text).numbers, INT64_DIGITS);
}

PRIVATE_DATA const struct scheme terraform_scheme = {
    .name = "TERRAFORM",
    .types = {"semver"},
    SEMVER_MEMBERS,
    .is_strict = terraform_is_strict,
    .print = semver_print,
    .notation = &terraform_notation,
};
