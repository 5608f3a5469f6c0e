/* The version specifiers of PEP 440, as `packaging` 26 reads them. */
#include "members.h"

#include "../../range/foreign_syntax.h"

/* Is a valid version an epoch and numbers, and no more? */
static bool is_final(span text) {
  pep440_take_epoch(&text);
  return numbers_only(text);
}

bool pep440_operand(struct parser *parser, span word, enum place place,
                    struct interval *interval) {
  if (is_final(operand_before_suffix(parser, word, CEILING_SUFFIX))) {
    return operand_between(parser, word, EDGE_CEILING, place, interval);
  }
  return operand_read(parser, word, place, interval);
}

static bool has(const struct pep440 *version, enum phase phase) {
  return version->stages[phase].kind != NULL;
}

/* Add .dev0 to the text in parser->derived, and make the bound just before
 * that. */
static bool derive_first_dev(struct parser *parser, struct bound *bound) {
  buffer_add_string(&parser->derived, ".dev0");
  return operand_derive(parser, EDGE_BEFORE, bound);
}

/* Make the bound that is just after a version and its locals. */
static bool derive_successor(struct parser *parser,
                             const struct pep440 *version,
                             struct bound *bound) {
  if (has(version, PHASE_DEV)) {
    pep440_write_public(&parser->derived, version, PHASE_DEV);
    return operand_derive(parser, EDGE_BEFORE, bound);
  }
  pep440_write_public(&parser->derived, version, PHASE_POST);
  if (!has(version, PHASE_POST)) buffer_add_string(&parser->derived, ".post0");
  return derive_first_dev(parser, bound);
}

/* > refuses the post-releases of a version that is not one itself. */
static bool derive_greater(struct parser *parser, const struct pep440 *version,
                           struct bound *bound) {
  if (parser->range->options.advisory || has(version, PHASE_POST) ||
      has(version, PHASE_DEV)) {
    return derive_successor(parser, version, bound);
  }
  pep440_write_public(&parser->derived, version, PHASE_PRE);
  if (has(version, PHASE_PRE)) return derive_first_dev(parser, bound);
  buffer_add_string(&parser->derived, CEILING_SUFFIX);
  return operand_derive(parser, EDGE_CEILING, bound);
}

/* < refuses the pre-releases of a version that is not one itself. */
static bool derive_less(struct parser *parser, const struct pep440 *version,
                        struct bound *bound) {
  if (parser->range->options.advisory || has(version, PHASE_PRE) ||
      has(version, PHASE_DEV)) {
    return true;
  }
  pep440_write_public(&parser->derived, version, PHASE_COUNT);
  return derive_first_dev(parser, bound);
}

static bool refuse_local(const struct parser *parser, span word) {
  return refuse_word(parser, word,
                     "has a local version, which may follow only ==, != and "
                     "===, or <, <=, >= and > under notation=advisory");
}

/* =, <, <=, >= and >. Each starts by order, and then moves its bound. */
bool pep440_read_ordered(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  if (!operand_read(parser, word, place, interval)) return false;
  struct pep440 version;
  pep440_read(word, &version);
  if (!span_empty(version.local)) {
    if (place == PLACE_EQUAL || parser->range->options.advisory) return true;
    return refuse_local(parser, word);
  }
  if (place == PLACE_AT_LEAST) return true;
  if (place == PLACE_GREATER) {
    return derive_greater(parser, &version, &interval->lower);
  }
  if (place == PLACE_LESS) {
    return derive_less(parser, &version, &interval->upper);
  }
  return derive_successor(parser, &version, &interval->upper);
}

bool pep440_series_end(struct parser *parser, const struct pep440 *version,
                       size_t count, struct bound *bound) {
  pep440_write_release(&parser->derived, version, count, true);
  return derive_first_dev(parser, bound);
}

bool pep440_read_series(struct parser *parser, span word, span prefix,
                        struct interval *interval) {
  if (version_validity(parser->range->scheme, prefix) == INVALID ||
      !is_final(prefix)) {
    return refuse_word(parser, word,
                       "has more than an epoch and numbers before .*");
  }
  parser->range->form = FORM_WILDCARD;
  struct pep440 version;
  pep440_read(prefix, &version);
  size_t count = numbers_count(version.numbers);
  pep440_write_release(&parser->derived, &version, count, false);
  return derive_first_dev(parser, &interval->lower) &&
         pep440_series_end(parser, &version, count, &interval->upper);
}

bool pep440_read_matching(struct parser *parser, span word, enum place place,
                          struct interval *interval) {
  span prefix = word;
  if (parser->range->form != FORM_BARE && text_cut(&prefix, ".*")) {
    return pep440_read_series(parser, word, prefix, interval);
  }
  parser->range->form = FORM_PIN;
  return pep440_read_ordered(parser, word, place, interval);
}

/* ~=1.4.2 is [1.4.2,1.5.dev0). */
bool pep440_read_compatible(struct parser *parser, span word, enum place place,
                            struct interval *interval) {
  (void)place;
  if (!operand_read(parser, word, PLACE_AT_LEAST, interval)) return false;
  struct pep440 version;
  pep440_read(word, &version);
  size_t count = numbers_count(version.numbers);
  if (!span_empty(version.local)) return refuse_local(parser, word);
  if (count < 2) return refuse_word(parser, word, "needs two numbers after ~=");
  return pep440_series_end(parser, &version, count - 1, &interval->upper);
}

static bool has_spelling(span version, span spelling) {
  return text_compare_words(version, spelling, true) == 0;
}

/* === asks for a spelling. Two different ones leave none. */
static bool read_identical(struct parser *parser, span word, enum place place,
                           struct interval *interval) {
  struct filter *filter = &parser->range->filter;
  if (!operand_read(parser, word, place, interval)) return false;
  if (filter->is_spelled && !has_spelling(word, filter->pattern)) {
    word.end = word.at;
  }
  filter->is_spelled = has_spelling;
  filter->pattern = word;
  return true;
}

static bool pep440_parse(struct parser *parser) {
  if (parse_common(parser)) return true;
  if (!parser->found_empty || parser->bracketed ||
      parser->range->options.advisory) {
    return false;
  }
  return problem_add(parser->problem, "; if it is an advisory's range, read it "
                                      "with notation=advisory");
}

static const struct comparator pep440_signs[] = {
    {.sign = "===", .place = PLACE_EQUAL, .read = read_identical},
    PEP440_SIGNS,
};

static const struct comparators pep440_comparators = {
    .list = pep440_signs,
    .names = "<, <=, ==, !=, >=, >, ~= or ===",
    .parentheses = true,
    .last_comma = true,
};

static const struct style pep440_style = {
    PEP440_STYLE,
    .exclusions = {"!=%v", "!=%n.*"},
    .idioms = {"==%v", "==%n.*", "~=%v"},
};

PRIVATE_DATA const struct notation pep440_notation = {
    .style = &pep440_style,
    .parse = pep440_parse,
    .comparators = &pep440_comparators,
    .operand = pep440_operand,
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};
