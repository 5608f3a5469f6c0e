#include "formula.h"

#include "parse.h"

/* Consume one of two spellings, and the white space after it. A word must have
 * some. */
static bool accept_connective(struct parser *parser,
                              const char *const spellings[2]) {
  for (size_t i = 0; i < 2 && spellings[i]; i++) {
    span rest = parser->rest;
    if (text_skip(&rest, spellings[i]) &&
        (text_skip_space(&rest) || !ascii_letter(*spellings[i]))) {
      parser->rest = rest;
      return true;
    }
  }
  return false;
}

/* Consume a word, which ends at white space or at a sign. */
static bool take_formula_word(struct parser *parser, span *word) {
  const char *ends = parser->notation->formula->word_ends;
  if (!ends) ends = WORD_ENDS;
  span rest = parser->rest;
  *word = span_of(rest.at, 0);
  while (!span_empty(rest) && !char_in((unsigned char)*rest.at, ends) &&
         !text_skip_space(&rest)) {
    word->end = ++rest.at;
  }
  parser->rest.at = word->end;
  if (!span_empty(*word)) return true;
  return refuse_at(parser, "expected a version", word->at);
}

/* Consume a sign and the white space after it. Returns NULL if there is none.
 */
static const struct comparator *take_sign(const struct comparator *signs,
                                          span *text) {
  while (signs->sign && !text_skip(text, signs->sign)) signs++;
  if (!signs->sign) return NULL;
  text_skip_space(text);
  return signs;
}

static bool add_term(struct parser *parser, struct conjunction *conjunction,
                     const struct comparator *sign, span word) {
  const struct formula *formula = parser->notation->formula;
  struct comparator comparator = *sign;
  if (!comparator.read) comparator.read = operand_read;
  if (!comparator_apply(parser, &comparator, word, &conjunction->interval,
                        &conjunction->excluded)) {
    return false;
  }
  conjunction->terms++;
  if (sign->negated || conjunction->terms > 1) parser->range->form = FORM_OTHER;
  return !formula->note_term ||
         formula->note_term(parser, conjunction, sign, word);
}

static bool parse_term(struct parser *parser, struct conjunction *conjunction,
                       bool negated) {
  const struct formula *formula = parser->notation->formula;
  const struct comparator *found = take_sign(formula->signs, &parser->rest);
  if (!found) return refuse_at(parser, "expected a sign", parser->rest.at);
  struct comparator sign = *found;
  sign.negated ^= negated;
  span word;
  if (!take_formula_word(parser, &word)) return false;
  if (*sign.sign || !formula->hyphen || !parser_accept_hyphen(parser)) {
    return add_term(parser, conjunction, &sign, word);
  }
  struct comparator from = {"", PLACE_AT_LEAST, .read = formula->hyphen};
  struct comparator to = {"", PLACE_AT_MOST, .read = formula->hyphen};
  return add_term(parser, conjunction, &from, word) &&
         take_formula_word(parser, &word) &&
         add_term(parser, conjunction, &to, word);
}

/* Add to a list what is left of an interval without some exclusions. */
static void add_what_is_left(struct intervals *list, struct interval interval,
                             struct intervals *excluded) {
  if (interval_empty(&interval)) return;
  if (intervals_empty(excluded) && !intervals_failed(excluded)) {
    intervals_add(list, &interval);
    return;
  }
  struct intervals left = {0};
  intervals_add(&left, &interval);
  intervals_exclude(&left, excluded);
  intervals_add_all(list, &left);
  intervals_free(&left);
}

/* Consume what joins another factor to a conjunction. Is there one? */
static bool accept_both(struct parser *parser) {
  const struct formula *formula = parser->notation->formula;
  bool spaced = text_skip_space(&parser->rest);
  bool has_connective = accept_connective(parser, formula->both);
  struct parser ahead = *parser;
  bool at_end = span_empty(ahead.rest) || *ahead.rest.at == ')' ||
                accept_connective(&ahead, formula->either);
  if (has_connective) return !at_end || !formula->last_comma;
  return !at_end && (formula->joint == JOINED_BY_NOTHING ||
                     (formula->joint == JOINED_BY_SPACE && spaced));
}

/* Consume the sign and the brace that start a list, if those come next. */
static const struct comparator *accept_list(struct parser *parser) {
  const struct comparator *signs = parser->notation->formula->list_signs;
  struct parser ahead = *parser;
  const struct comparator *sign = signs ? take_sign(signs, &ahead.rest) : NULL;
  if (!sign || !parser_accept(&ahead, '{')) return NULL;
  parser->rest = ahead.rest;
  return sign;
}

/* Add what each word of a list admits. */
static bool parse_list(struct parser *parser, const struct comparator *sign,
                       struct intervals *list) {
  do {
    struct interval interval = interval_everything(parser->range->scheme);
    span word;
    if (!take_formula_word(parser, &word) ||
        !comparator_read(parser, sign, word, &interval)) {
      return false;
    }
    intervals_add(list, &interval);
    text_skip_space(&parser->rest);
  } while (parser_accept(parser, ','));
  if (text_skip_char(&parser->rest, '}')) return true;
  return refuse_at(parser, "expected }", parser->rest.at);
}

/* NOLINTBEGIN(misc-no-recursion): groups nest, to MAX_PARENTHESES. */
static bool parse_conjunctions(struct parser *parser, struct intervals *list,
                               int depth);

/* Add what a formula in parentheses admits. */
static bool parse_group(struct parser *parser, struct intervals *list,
                        int depth) {
  if (depth > MAX_PARENTHESES) {
    refuse(parser, "its parentheses nest too deep");
    return problem_add(parser->problem, ": the limit is %d", MAX_PARENTHESES);
  }
  if (!parse_conjunctions(parser, list, depth)) return false;
  if (text_skip_char(&parser->rest, ')')) return true;
  return refuse_at(parser, "expected )", parser->rest.at);
}

/* A group or a list excludes all that it lacks. So however many a conjunction
 * has, their intervals are sorted just once. */
static bool parse_factor(struct parser *parser, struct conjunction *conjunction,
                         int depth) {
  const struct formula *formula = parser->notation->formula;
  struct range *range = parser->range;
  bool negated = false;
  while (formula->negation && parser_accept(parser, '!')) negated = !negated;
  const struct comparator *list_sign = accept_list(parser);
  if (!list_sign && !(formula->parentheses && parser_accept(parser, '('))) {
    return parse_term(parser, conjunction, negated);
  }
  struct intervals group = {0};
  bool named = range->names_prerelease;
  bool ok = list_sign ? parse_list(parser, list_sign, &group)
                      : parse_group(parser, &group, depth + 1);
  if (negated) {
    range->names_prerelease = named;
    intervals_add_all(&conjunction->excluded, &group);
  } else {
    add_what_is_left(&conjunction->excluded, interval_everything(range->scheme),
                     &group);
  }
  intervals_free(&group);
  range->form = FORM_OTHER;
  conjunction->terms++;
  return ok;
}

static bool parse_factors(struct parser *parser,
                          struct conjunction *conjunction, int depth) {
  const struct formula *formula = parser->notation->formula;
  do {
    if (!parse_factor(parser, conjunction, depth)) return false;
  } while (accept_both(parser));
  return !formula->finish || formula->finish(parser, conjunction);
}

/* Add what a conjunction admits. If the range is split, the list gets only the
 * releases. */
static bool parse_conjunction(struct parser *parser, struct intervals *list,
                              int depth) {
  struct range *range = parser->range;
  struct interval everything = interval_everything(range->scheme);
  struct conjunction all = {.interval = everything, .prereleases = everything};
  bool ok = parse_factors(parser, &all, depth);
  if (ok && (!range->split || !all.refuses[RELEASES])) {
    add_what_is_left(list, all.interval, &all.excluded);
  }
  if (ok && range->split && !all.refuses[PRERELEASES]) {
    interval_narrow(&all.prereleases, &all.interval);
    add_what_is_left(&range->prereleases, all.prereleases, &all.excluded);
  }
  intervals_free(&all.excluded);
  return ok;
}

static bool parse_conjunctions(struct parser *parser, struct intervals *list,
                               int depth) {
  if (!parse_conjunction(parser, list, depth)) return false;
  while (accept_connective(parser, parser->notation->formula->either)) {
    if (!parse_conjunction(parser, list, depth)) return false;
    parser->range->form = FORM_UNION;
  }
  return true;
}
/* NOLINTEND(misc-no-recursion) */

static bool refuse_connective(const struct parser *parser) {
  const struct formula *formula = parser->notation->formula;
  refuse(parser, "expected ");
  const char *const connectives[] = {formula->both[0], formula->either[0]};
  for (size_t i = 0; i < COUNT(connectives); i++) {
    if (connectives[i]) {
      problem_add(parser->problem, "'%s' or ", connectives[i]);
    }
  }
  problem_add(parser->problem, "the end");
  return problem_add_position(parser->problem, parser->text, parser->rest.at);
}

/* The reader of a lone term may have set the form. */
static bool parse_own_notation(struct parser *parser, bool is_bare) {
  const struct formula *formula = parser->notation->formula;
  struct range *range = parser->range;
  span inside = parser->rest;
  if (formula->braces && text_skip_char(&inside, '{') &&
      text_cut(&inside, "}")) {
    parser->rest = text_trim(inside);
  }
  range->split = formula->has_prerelease_rule &&
                 range->options.prereleases != PRERELEASES_ALL;
  range->form = is_bare ? FORM_BARE : FORM_OTHER;
  if (!parse_conjunctions(parser, &range->intervals, 0)) return false;
  if (!span_empty(parser->rest)) return refuse_connective(parser);
  bool must_admit = formula->refuses_empty || range->options.advisory;
  if (must_admit && range_empty(range) && !range_failed(range)) {
    return refuse(parser, "it is empty: no version meets all its terms");
  }
  range->is_formula = true;
  if (is_bare) {
    range->form = FORM_BARE;
  } else if (range->form == FORM_OTHER && range_count(range) > 0) {
    range->form = range_count(range) > 1 ? FORM_UNION : FORM_INTERVAL;
  }
  return true;
}

/* Start again in the common notation. If that fails too, keep the first
 * problem, unless the formula did not even start. */
static bool retry_as_common(struct parser *parser) {
  struct range *range = parser->range;
  struct problem *problem = parser->problem;
  struct problem refusal = {0};
  bool had_started = parser->rest.at != parser->text.at;
  intervals_clear(&range->intervals);
  intervals_clear(&range->prereleases);
  range->split = range->names_prerelease = false;
  range->form = FORM_INTERVAL;
  parser->rest = parser->text;
  parser->problem = &refusal;
  bool ok = parse_common(parser);
  parser->problem = problem;
  if (!ok && (refusal.no_memory || !had_started)) *problem = refusal;
  return ok;
}

/* Consume a word. Could it stand in brackets? */
static bool take_bracketed_word(struct parser *parser) {
  span word = parser_take_word(parser);
  if (!text_cut(&word, FLOOR_SUFFIX)) text_cut(&word, CEILING_SUFFIX);
  return span_empty(word) ||
         version_validity(parser->range->scheme, word) == ORDERED;
}

/* Where parentheses group, (1,2) is still an interval. */
static bool starts_open_interval(struct parser ahead) {
  return parser_accept(&ahead, '(') && take_bracketed_word(&ahead) &&
         parser_accept(&ahead, ',') && take_bracketed_word(&ahead) &&
         char_in((unsigned char)byte_at(ahead.rest, 0), ")]");
}

static bool is_for_common_notation(const struct parser *parser, bool is_bare) {
  const struct formula *formula = parser->notation->formula;
  struct options options = parser->range->options;
  options.advisory &= !formula->for_advisories;
  if (options_want_common(&options, is_bare)) return true;
  if (*parser->text.at == '(') {
    return !formula->parentheses || starts_open_interval(*parser);
  }
  return char_in((unsigned char)*parser->text.at, "[]");
}

bool parse_formula(struct parser *parser) {
  const struct range *range = parser->range;
  bool is_bare = version_validity(range->scheme, parser->text) == ORDERED;
  if (is_for_common_notation(parser, is_bare)) return parse_common(parser);
  if (parse_own_notation(parser, is_bare)) return true;

  /* What failed for a limit of ours may be the tool's own notation, which the
   * common one would read otherwise. */
  if (parser->problem->no_memory || parser->derived_too_long) return false;
  return retry_as_common(parser);
}
