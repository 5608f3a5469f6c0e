/* What the family's native notations share: terms, each an operator and a
 * version that may be partial. NPM and CARGO also share their alternatives. */
#ifndef VERSIONS_TERMS_H
#define VERSIONS_TERMS_H

#include "family.h"

enum term_operator {
  TERM_BARE,
  TERM_EQUAL,
  TERM_AT_LEAST,
  TERM_GREATER,
  TERM_AT_MOST,
  TERM_LESS,
  TERM_CARET,
  TERM_TILDE,
};

struct term {
  enum term_operator op;
  span text;                  /* the version as written */
  span numbers;               /* those before any wildcard, with their dots */
  size_t count;               /* of those */
  size_t places;              /* the numbers and the wildcards */
  bool number_after_wildcard; /* a number follows a wildcard */
  span prerelease;            /* without its dash */
  bool has_build;
};

/* Consume an operator, if there is one, and the white space after it. */
PRIVATE enum term_operator term_take_operator(struct parser *parser);

/* Consume a term's version, which has no `v`. */
PRIVATE bool term_take_version(struct parser *parser, struct term *term);

/* Read a whole word as a term's version. It may have a `v`, and a pre-release
 * after fewer than three numbers. */
PRIVATE bool term_of_word(struct parser *parser, span word, struct term *term);

/* A term with just the numbers of a valid version. */
static inline struct term term_of_numbers(span version) {
  span numbers = semver_read(version).numbers;
  return (struct term){.numbers = numbers, .count = numbers_count(numbers)};
}

static inline size_t term_caret_count(const struct term *term) {
  return numbers_kept_by_caret(term->numbers, term->count);
}

/* Make a bound just before or just after the term's own version. */
PRIVATE bool term_exact_bound(struct parser *parser, const struct term *term,
                              enum edge edge, struct bound *bound);

/* Make the bound at which the series of its first few numbers ends. For two
 * numbers of 1.2.3, that is just before 1.3.0-0. */
PRIVATE bool term_series_end(struct parser *parser, const struct term *term,
                             size_t count, struct bound *bound);

/* Where a partial lower bound such as >=1.2 starts. */
enum series_start {
  AT_RELEASE,     /* 1.2.0 */
  AT_PRERELEASES, /* 1.2.0-0 */
};

/* Make the interval of all versions that begin with a term's numbers. */
PRIVATE bool term_prefix_interval(struct parser *parser,
                                  const struct term *term,
                                  struct interval *interval);

/* The terms so far of one alternative. */
struct alternative {
  struct interval interval;
  size_t named; /* where its entries start among the range's prereleases */
};

PRIVATE struct alternative alternative_start(const struct parser *parser);

/* Narrow the alternative to a term, and note the pre-releases that it names. */
PRIVATE bool alternative_add(struct parser *parser,
                             struct alternative *alternative,
                             const struct term *term, enum series_start start);

/* Add what the alternative admits to the range. */
PRIVATE void alternative_finish(struct parser *parser,
                                const struct alternative *alternative);

/* Is the range in the native notation? If so, split it for the pre-release
 * rule, unless the options turn that off. */
PRIVATE bool begin_native_notation(struct parser *parser);

/* Set the form of a native range of one alternative, from its only term or from
 * NULL. */
PRIVATE void native_set_form(struct range *range, const struct term *only);

/* Read a range in the common notation. If that fails with notation=advisory,
 * add that ^ and ~ are not part of it. */
PRIVATE bool parse_as_common(struct parser *parser);

#endif
