#include "operand.h"

#include "../base/number.h"
#include "lookalike.h"

static bool refuse_word(const struct parser *parser, span word,
                        const char *reason) {
  refuse(parser, quoted(word).text);
  return problem_add(parser->problem, " %s", reason);
}

/* Is a word of sound notation a version that may bound this range? */
static bool check_bound(const struct parser *parser, span word) {
  const struct range *range = parser->range;
  enum standing standing = version_standing(range->scheme, word);
  if (standing == UNORDERED) {
    return refuse_word(parser, word, "is not orderable");
  }
  if (standing == INVALID) {
    refuse_word(parser, word, "is not a version: ");
    return version_explain(range->scheme, word, parser->problem);
  }
  if (range->options.snapshots == SNAPSHOTS_REJECT &&
      range->form != FORM_BARE &&
      range->scheme->quality(range->scheme, word) == QUALITY_SNAPSHOT) {
    return refuse_word(parser, word, "is a snapshot, under snapshots=reject");
  }
  return true;
}

static bool make_bound(const struct parser *parser, span word, enum edge edge,
                       struct bound *bound) {
  span tail = word;
  *bound = bound_at(parser->range->scheme, &tail, edge);
  bool only_numbers = span_empty(tail);
  if (only_numbers) return check_bound(parser, word);

  if (span_size(word) > MAX_VERSION_SIZE) {
    refuse_word(parser, word, "is too long");
    return problem_add(parser->problem, ": the limit is %d bytes",
                       MAX_VERSION_SIZE);
  }
  span numbers = word;
  if (parser->syntax->floors && text_cut(&numbers, FLOOR_SUFFIX) &&
      numbers_only(numbers)) {
    bound->edge = EDGE_FLOOR;
    return true;
  }
  const char *reason = lookalike_bound(word);
  return reason ? refuse_word(parser, word, reason) : check_bound(parser, word);
}

/* Make a bound just under the text in a buffer, unless that is empty. */
static bool make_derived_bound(const struct parser *parser,
                               const struct buffer *derived,
                               struct bound *bound) {
  span word = buffer_span(derived);
  if (derived->failed || !range_keep(parser->range, &word)) {
    return problem_no_memory(parser->problem);
  }
  return span_empty(word) || make_bound(parser, word, EDGE_BEFORE, bound);
}

enum expansion {
  NOT_WILDCARD,
  EXPANDED,
  REFUSED,
};

/* If the word is a wildcard that may stand in this place, set the upper bound
 * that it gives, and the lower one too unless it stands for the upper. */
static enum expansion expand_wildcard(const struct parser *parser, span word,
                                      enum wildcard_place place,
                                      struct interval *interval) {
  if (!(parser->syntax->wildcard_places & place)) return NOT_WILDCARD;
  char storage[2][64];
  struct buffer lower = BUFFER_ON(storage[0]);
  struct buffer upper = BUFFER_ON(storage[1]);
  if (!parser->syntax->wildcard(word, &lower, &upper)) return NOT_WILDCARD;
  if (place != WILDCARD_UPPER) parser->range->form = FORM_WILDCARD;
  bool ok = (place == WILDCARD_UPPER ||
             make_derived_bound(parser, &lower, &interval->lower)) &&
            make_derived_bound(parser, &upper, &interval->upper);
  buffer_free(&lower);
  buffer_free(&upper);
  return ok ? EXPANDED : REFUSED;
}

bool word_as_lower(const struct parser *parser, span word, bool inclusive,
                   struct interval *interval) {
  return make_bound(parser, word, inclusive ? EDGE_BEFORE : EDGE_AFTER,
                    &interval->lower);
}

bool word_as_upper(const struct parser *parser, span word, bool inclusive,
                   struct interval *interval) {
  if (inclusive) {
    enum expansion result =
        expand_wildcard(parser, word, WILDCARD_UPPER, interval);
    if (result != NOT_WILDCARD) return result == EXPANDED;
  }
  return make_bound(parser, word, inclusive ? EDGE_AFTER : EDGE_BEFORE,
                    &interval->upper);
}

bool word_as_pin(const struct parser *parser, span word,
                 struct interval *interval) {
  return word_as_lower(parser, word, true, interval) &&
         make_bound(parser, word, EDGE_AFTER, &interval->upper);
}

bool word_in_brackets(const struct parser *parser, span word,
                      struct interval *interval) {
  enum expansion result =
      expand_wildcard(parser, word, WILDCARD_BRACKETED, interval);
  if (result != NOT_WILDCARD) return result == EXPANDED;
  return word_as_pin(parser, word, interval);
}

/* Widen the interval of a bare version to what it means here. */
static bool widen_bare(const struct parser *parser, struct interval *interval) {
  enum bare bare = parser->range->options.bare;
  if (bare == BARE_DEFAULT) bare = parser->syntax->bare;
  struct interval everything = interval_everything(parser->range->scheme);
  if (bare == BARE_ANY) *interval = everything;
  if (bare == BARE_MINIMUM) interval->upper = everything.upper;
  if (bare != BARE_SERIES) return true;

  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, parser->text);
  bool ok = make_derived_bound(parser, &next, &interval->upper);
  buffer_free(&next);
  return ok;
}

bool word_alone(const struct parser *parser, struct interval *interval) {
  span word = parser->text;
  enum expansion result =
      expand_wildcard(parser, word, WILDCARD_ALONE, interval);
  if (result != NOT_WILDCARD) {
    parser->range->releases_only = parser->syntax->wildcard_releases_only;
    return result == EXPANDED;
  }
  parser->range->form = FORM_BARE;
  const char *reason =
      parser->syntax->bare_any_word ? NULL : lookalike_bare(word);
  if (reason) return refuse_word(parser, word, reason);
  return word_as_pin(parser, word, interval) && widen_bare(parser, interval);
}
