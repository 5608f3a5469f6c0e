/* NPM: SEMVER with the ranges of node-semver.
 *
 *     range       = alternative {"||" alternative}
 *     alternative = version " - " version | term {" " term}
 *     term        = ["=" | "<" | "<=" | ">" | ">=" | "^" | "~" | "~>"] version
 */
#include "prerelease_write.h"
#include "terms.h"

#include "../list.h"

static bool take_npm_version(struct parser *parser, struct term *term) {
  text_skip_char(&parser->rest, 'v');
  return term_take_version(parser, term);
}

static bool take_npm_term(struct parser *parser, struct term *term) {
  bool tilde = text_skip(&parser->rest, "~>");
  if (tilde) text_skip_space(&parser->rest);
  term->op = tilde ? TERM_TILDE : term_take_operator(parser);
  return take_npm_version(parser, term);
}

static enum series_start npm_start(const struct parser *parser) {
  return parser->range->options.prereleases == PRERELEASES_ALL ? AT_PRERELEASES
                                                               : AT_RELEASE;
}

/* a - b is >=a <=b. With all pre-releases, it also has those of a release a. */
static bool parse_hyphen(struct parser *parser, struct alternative *alternative,
                         struct term from) {
  enum series_start start = npm_start(parser);
  struct term to = {.op = TERM_AT_MOST};
  from.op = TERM_AT_LEAST;
  if (start == AT_PRERELEASES && span_empty(from.prerelease)) {
    from.prerelease = span_from("0");
  }
  bool ok = take_npm_version(parser, &to) &&
            alternative_add(parser, alternative, &from, start) &&
            alternative_add(parser, alternative, &to, start);
  text_skip_space(&parser->rest);
  return ok;
}

static bool ends_alternative(const struct parser *parser) {
  return span_empty(parser->rest) || *parser->rest.at == '|';
}

/* Read an alternative from its first term on. Clears *lone if more follow. */
static bool parse_npm_terms(struct parser *parser,
                            struct alternative *alternative, struct term term,
                            bool *lone) {
  if (term.op == TERM_BARE && parser_accept_hyphen(parser)) {
    *lone = false;
    return parse_hyphen(parser, alternative, term);
  }
  for (;;) {
    if (term.op == TERM_BARE) term.op = TERM_EQUAL;
    if (term.number_after_wildcard && term.op != TERM_CARET &&
        term.op != TERM_TILDE) {
      return refuse_word(parser, term.text, "has a number after a wildcard");
    }
    if (!alternative_add(parser, alternative, &term, npm_start(parser))) {
      return false;
    }
    bool spaced = text_skip_space(&parser->rest);
    if (!spaced || ends_alternative(parser) || *parser->rest.at == ',') {
      return true;
    }
    *lone = false;
    if (!take_npm_term(parser, &term)) return false;
  }
}

static const char *npm_write(struct buffer *out, struct range *range) {
  return prerelease_rule_write(out, range, " ", " || ");
}

static bool npm_parse(struct parser *parser) {
  if (!begin_native_notation(parser)) return parse_as_common(parser);
  for (bool first = true;; first = false) {
    struct alternative alternative = alternative_start(parser);
    struct term term;
    bool lone = true;
    if (!take_npm_term(parser, &term) ||
        !parse_npm_terms(parser, &alternative, term, &lone)) {
      return false;
    }
    alternative_finish(parser, &alternative);
    native_set_form(parser->range, lone ? &term : NULL);
    if (!first) parser->range->form = FORM_UNION;

    if (span_empty(parser->rest)) return true;
    if (*parser->rest.at == ',') {
      refuse_at(parser, "npm has no comma", parser->rest.at);
      return problem_add(parser->problem,
                         "; read an advisory's range with notation=advisory");
    }
    if (!text_skip(&parser->rest, "||")) {
      return refuse_at(parser, "expected a space, || or the end",
                       parser->rest.at);
    }
    text_skip_space(&parser->rest);
  }
}

static const struct style npm_style = {
    SIGN_TERMS(""),
    .idioms = {"%v", "^%v", "~%v", "*"},
    .pin = "%v",
    .everything = "*",
    .both = " ",
    .either = " || ",
    .normalizes = true,
    .floor = "-0",
    .rule = RULE_BY_NUMBERS,
};

static const struct notation npm_notation = {
    .style = &npm_style,
    SEMVER_NOTATION,
    .parse = npm_parse,
    .write_split = npm_write,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

/* node-semver takes a v, but no long text, and no number that JavaScript would
 * round. */
static bool npm_is_strict(span text) {
  bool is_short = span_size(text) <= 256;
  text_skip_char(&text, 'v');
  return is_short && semver_is_strict(text) &&
         numbers_at_most(semver_read(text).numbers, "9007199254740991");
}

PRIVATE_DATA const struct scheme npm_scheme = {
    .name = "NPM",
    .types = {"npm"},
    .zero_major_breaks = true,
    SEMVER_MEMBERS,
    .is_strict = npm_is_strict,
    .print = semver_print_without_build,
    .notation = &npm_notation,
};
