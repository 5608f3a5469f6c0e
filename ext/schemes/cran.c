/* CRAN: the order of R's package_version, and the dependencies of a DESCRIPTION
 * file.
 *
 *     number ("." | "-") number {("." | "-") number} */
#include "list.h"

#include "../base/number.h"
#include "../core/parts.h"
#include "../core/quality.h"
#include "../core/syntax.h"
#include "../range/foreign_syntax.h"
#include "../range/formula.h"
#include "../range/operand.h"

enum {
  CRAN_WANTS_MAJOR = FIRST_STATE,
  CRAN_IN_MAJOR,
  CRAN_WANTS_NUMBER,
  CRAN_IN_NUMBER,
};

/* clang-format off */
#define ON_CRAN_SEPARATORS ['.'] = CRAN_WANTS_NUMBER, ['-'] = CRAN_WANTS_NUMBER

static const transitions cran_states[] = {
  [CRAN_WANTS_MAJOR] = {ON_DIGITS(CRAN_IN_MAJOR)},
  [CRAN_IN_MAJOR] = {ON_DIGITS(CRAN_IN_MAJOR), ON_CRAN_SEPARATORS},
  [CRAN_WANTS_NUMBER] = {ON_DIGITS(CRAN_IN_NUMBER)},
  [CRAN_IN_NUMBER] = {ON_DIGITS(CRAN_IN_NUMBER), ON_CRAN_SEPARATORS},
};
/* clang-format on */

static const char *const cran_expected[] = {
    [CRAN_WANTS_MAJOR] = "a digit",
    [CRAN_IN_MAJOR] = "'.' or '-', and a second number",
    [CRAN_WANTS_NUMBER] = "a digit",
    [CRAN_IN_NUMBER] = "a digit, '.' or '-'",
};

static const struct syntax cran_syntax = {cran_states, 1U << CRAN_IN_NUMBER,
                                          cran_expected};

/* A missing number is 0, so the zeros at the end have no tokens. */
static bool cran_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (rest->at == stream->text.at) {
    *rest = numbers_significant(*rest);
  } else {
    rest->at++;
  }
  push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  return !span_empty(*rest);
}

/* The same order as the tokens give, read straight from the text. */
static int cran_compare(const struct scheme *scheme, span a, span b) {
  (void)scheme;
  for (;;) {
    int order = number_take_and_compare(&a, &b);
    if (order != 0 || (span_empty(a) && span_empty(b))) return order;
    a.at += !span_empty(a);
    b.at += !span_empty(b);
  }
}

static void cran_write_dotted(struct buffer *out, span version) {
  numbers_write_dotted(out, version, ".-");
}

static void cran_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    values[i] = text_next_run(&text);
  }
}

static bool cran_is_strict(span text) {
  bool fit = true;
  while (fit && !span_empty(text)) {
    fit = numbers_at_most(text_next_run(&text), INT32_DIGITS);
  }
  return fit;
}

static const struct comparator cran_signs[] = {
    {"!=", PLACE_EQUAL, .negated = true},
    ORDER_SIGNS(NULL),
    {"==", .place = PLACE_EQUAL},
    {0},
};

static const struct formula cran_formula = {
    .signs = cran_signs,
    .both = {","},
    .parentheses = true,
    .for_advisories = true,
};

static const struct style cran_style = {
    .lower = {"(>= %v)", "(> %v)"},
    .upper = {"(< %v)", "(<= %v)"},
    .exclusions = {"(!= %v)"},
    .pin = "(== %v)",
    .both = ", ",
};

static const struct notation cran_notation = {
    .style = &cran_style,
    BY_FORMULA(cran_formula),
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme cran_scheme = {
    .name = "CRAN",
    .types = {"cran", "bioconductor"},
    .check = syntax_check,
    .syntax = &cran_syntax,
    .step = cran_step,
    .fast.dash_like_dot = true,
    SYNTAX_FAST_PATHS(cran_compare),
    .write_dotted = cran_write_dotted,
    .items = items_of_runs,
    .parts = only_leading_parts,
    .split = cran_split,
    .quality = quality_always_release,
    .is_strict = cran_is_strict,
    .releases_have_hashes = true,
    .notation = &cran_notation,
};
