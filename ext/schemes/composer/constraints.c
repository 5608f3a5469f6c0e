/* constraint  = alternative {("||" | "|") alternative}
 * alternative = term {("," | space) term}
 * term        = ([sign] word | word " - " word) ["#" name] ["@" flag]
 *               [" as " word] */
#include "terms.h"

#include "../../range/parse.h"

/* Each stands before any that it starts with. */
static const struct {
  const char *text;
  enum composer_sign sign;
} composer_signs[] = {
    {"==", SIGN_EQUAL},   {"=", SIGN_EQUAL},     {"!=", SIGN_UNEQUAL},
    {"<>", SIGN_UNEQUAL}, {">=", SIGN_AT_LEAST}, {">", SIGN_GREATER},
    {"<=", SIGN_AT_MOST}, {"<", SIGN_LESS},      {"~", SIGN_TILDE},
    {"^", SIGN_CARET},
};

static const char *const stability_flags[] = {"dev", "alpha", "beta", "rc",
                                              "stable"};

static bool ends_composer_word(span rest) {
  return span_empty(rest) || *rest.at == ',' || *rest.at == '|' ||
         text_skip_space(&rest);
}

static bool take_constraint_word(struct parser *parser, span *word) {
  word->at = parser->rest.at;
  while (!ends_composer_word(parser->rest)) parser->rest.at++;
  word->end = parser->rest.at;
  if (!span_empty(*word)) return true;
  return refuse_at(parser, "expected a version", word->at);
}

/* Consume a keyword, if it comes next with white space on both sides. */
static bool accept_spaced(struct parser *parser, const char *keyword) {
  span rest = parser->rest;
  if (!text_skip_space(&rest) || !text_skip(&rest, keyword) ||
      !text_skip_space(&rest)) {
    return false;
  }
  parser->rest = rest;
  return true;
}

/* Cut the #ref and the @flag off a term's word. */
static bool cut_ref_and_flag(const struct parser *parser,
                             struct composer_term *term) {
  bool has_flag = text_has(term->word, "@");
  term->flag = term->word;
  span ref = text_take_until(&term->flag, '@');
  term->has_ref = text_has(ref, "#");
  span written = term->word;
  term->word = text_take_until(&ref, '#');
  if (term->has_ref && !composer_is_name(ref)) {
    return refuse_word(parser, written, "has no commit or name after its #");
  }
  bool known = !has_flag;
  for (size_t i = 0; i < COUNT(stability_flags); i++) {
    known = known || text_is_name(term->flag, stability_flags[i]);
  }
  if (!known) {
    return refuse_word(
        parser, written,
        "has a flag that is not @dev, @alpha, @beta, @rc or @stable");
  }
  if (!span_empty(term->word)) return true;
  term->word = span_from("*");
  if (term->sign == SIGN_NONE && !term->has_ref) return true;
  return refuse_at(parser, "expected a version", written.at);
}

static bool take_composer_term(struct parser *parser,
                               struct composer_term *term) {
  *term = (struct composer_term){0};
  for (size_t i = 0; term->sign == SIGN_NONE && i < COUNT(composer_signs);
       i++) {
    if (text_skip(&parser->rest, composer_signs[i].text)) {
      term->sign = composer_signs[i].sign;
    }
  }
  if (term->sign < SIGN_TILDE) text_skip_space(&parser->rest);
  if (!take_constraint_word(parser, &term->word)) return false;
  if (term->sign == SIGN_NONE && accept_spaced(parser, "-")) {
    term->sign = SIGN_HYPHEN;
    term->from = term->word;
    if (!take_constraint_word(parser, &term->word)) return false;
  }
  span alias;
  return cut_ref_and_flag(parser, term) &&
         (!accept_spaced(parser, "as") || take_constraint_word(parser, &alias));
}

/* Narrow an interval to each term, or for != add an exclusion. */
static bool parse_composer_terms(struct parser *parser, struct interval *all,
                                 struct intervals *exclusions) {
  for (bool first = true;; first = false) {
    struct composer_term term;
    struct interval one = interval_everything(parser->range->scheme);
    if (!take_composer_term(parser, &term) ||
        !composer_term_read(parser, &term, &one)) {
      return false;
    }
    if (term.sign == SIGN_UNEQUAL) {
      intervals_add(exclusions, &one);
    } else {
      interval_narrow(all, &one);
    }
    parser->range->form =
        first && term.wildcard ? FORM_WILDCARD : FORM_INTERVAL;
    text_skip_space(&parser->rest);
    if (span_empty(parser->rest) || *parser->rest.at == '|') return true;
    parser_accept(parser, ',');
  }
}

/* Add what is left of an interval without the exclusions. */
static bool add_without(struct parser *parser, const struct interval *all,
                        struct intervals *exclusions, const char *start) {
  if (interval_empty(all) ||
      (intervals_empty(exclusions) && !intervals_failed(exclusions))) {
    return parser_add(parser, all, start);
  }
  struct intervals left = {0};
  intervals_add(&left, all);
  bool ok = parser_subtract(parser, &left, exclusions);
  intervals_add_all(&parser->range->intervals, &left);
  intervals_free(&left);
  return ok;
}

static bool parse_composer_alternative(struct parser *parser) {
  const char *start = parser->rest.at;
  struct interval all = interval_everything(parser->range->scheme);
  struct intervals exclusions = {0};
  bool ok = parse_composer_terms(parser, &all, &exclusions) &&
            add_without(parser, &all, &exclusions, start);
  intervals_free(&exclusions);
  return ok;
}

static bool composer_parse(struct parser *parser) {
  if (char_in((unsigned char)*parser->text.at, "[(]") ||
      version_validity(parser->range->scheme, parser->text) == ORDERED) {
    return parse_common(parser);
  }
  while (parse_composer_alternative(parser)) {
    if (range_count(parser->range) > 1) parser->range->form = FORM_UNION;
    if (!text_skip(&parser->rest, "||") && !text_skip(&parser->rest, "|")) {
      return true;
    }
    text_skip_space(&parser->rest);
  }
  return false;
}

/* The numbers of a date may be split by dashes, which rangify_series() would
 * stop at. */
static void composer_series(struct buffer *out, const struct scheme *scheme,
                            span version, bool upper) {
  (void)scheme;
  span numbers = composer_parts_of(version).numbers;
  composer_write_numbers(out, numbers,
                         composer_count_places(numbers) < 2 ? 1 : 2, upper);
}

static const struct style composer_style = {
    SIGN_TERMS(""),
    .exclusions = {"!=%v"},
    .idioms = {"^%v", "~%v", "%n.*"},
    .pin = "%v",
    .everything = "*",
    .both = " ",
    .either = " || ",
    .drops_build = true,
    .floor = "-dev",
    .release = "-stable",
    .implied = {"-dev"},
};

PRIVATE_DATA const struct notation composer_notation = {
    .style = &composer_style,
    .parse = composer_parse,
    .series = composer_series,
    .bare_is_hard = true,
};
