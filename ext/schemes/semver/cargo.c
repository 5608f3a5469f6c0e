/* CARGO: SEMVER with the requirements of Rust's semver crate.
 *
 *     range = wildcard | term {"," term}
 *     term  = ["=" | "<" | "<=" | ">" | ">=" | "^" | "~"] version */
#include "prerelease_write.h"
#include "terms.h"

#include "../list.h"

static bool take_cargo_term(struct parser *parser, struct term *term) {
  term->op = term_take_operator(parser);
  if (!term_take_version(parser, term)) return false;
  const char *reason = NULL;
  if (term->number_after_wildcard) {
    reason = "has a number after a wildcard";
  } else if (term->count == 0 && span_size(parser->text) > 1) {
    reason = "has a wildcard as its major, which must be the whole range";
  } else if (term->count < LEADING_PART_COUNT &&
             (term->has_build || !span_empty(term->prerelease))) {
    reason = "needs three numbers before a pre-release or a build";
  }
  if (!reason) return true;
  return refuse_word(parser, term->text, reason);
}

/* Add a term. Under some operators, a partial version refuses every pre-release
 * that begins with it. */
static bool add_cargo_term(struct parser *parser,
                           struct alternative *alternative, struct term term,
                           struct intervals *refused) {
  if (term.op == TERM_BARE) {
    term.op = term.count < term.places ? TERM_EQUAL : TERM_CARET;
  }
  if (!alternative_add(parser, alternative, &term, AT_PRERELEASES)) {
    return false;
  }
  bool refuses = term.op == TERM_EQUAL || term.op == TERM_AT_LEAST ||
                 term.op == TERM_AT_MOST || term.op == TERM_TILDE;
  if (!refuses || term.count == 0 || term.count == LEADING_PART_COUNT) {
    return true;
  }
  struct interval block;
  if (!term_prefix_interval(parser, &term, &block)) return false;
  intervals_add(refused, &block);
  return true;
}

static bool parse_cargo_terms(struct parser *parser,
                              struct intervals *refused) {
  struct alternative alternative = alternative_start(parser);
  struct term term;
  size_t count = 0;
  do {
    if (!take_cargo_term(parser, &term) ||
        !add_cargo_term(parser, &alternative, term, refused)) {
      return false;
    }
    count++;
    text_skip_space(&parser->rest);
  } while (parser_accept(parser, ','));
  if (!span_empty(parser->rest)) {
    return refuse_at(parser, "expected a comma or the end", parser->rest.at);
  }
  alternative_finish(parser, &alternative);
  native_set_form(parser->range, count == 1 ? &term : NULL);
  intervals_exclude(&parser->range->prereleases, refused);
  return true;
}

static const char *cargo_write(struct buffer *out, struct range *range) {
  return prerelease_rule_write(out, range, ", ", NULL);
}

static bool cargo_parse(struct parser *parser) {
  if (!begin_native_notation(parser)) return parse_as_common(parser);
  struct intervals refused = {0};
  bool ok = parse_cargo_terms(parser, &refused);
  intervals_free(&refused);
  return ok;
}

static const struct style cargo_style = {
    SIGN_TERMS(""), .idioms = {"=%v", "^%v", "~%v", "*"},
    .pin = "=%v",   .everything = "*",
    .both = ", ",   .normalizes = true,
    .floor = "-0",  .rule = RULE_BY_NUMBERS,
};

static const struct notation cargo_notation = {
    .style = &cargo_style,
    SEMVER_NOTATION,
    .parse = cargo_parse,
    .write_split = cargo_write,
    .normalize = semver_normalize,
    .bare_is_hard = true,
};

/* Its numbers have 64 bits. */
static bool cargo_is_strict(span text) {
  return semver_is_strict(text) &&
         numbers_at_most(semver_read(text).numbers, UINT64_DIGITS);
}

PRIVATE_DATA const struct scheme cargo_scheme = {
    .name = "CARGO",
    .types = {"cargo"},
    .zero_major_breaks = true,
    SEMVER_MEMBERS,
    .is_strict = cargo_is_strict,
    .print = semver_print,
    .notation = &cargo_notation,
};
