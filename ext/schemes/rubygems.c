/* RUBYGEMS: the order of RubyGems 3.1 to 3.4, and its requirements.
 *
 *     number {"." run} ["-" tail {"." tail}]
 *
 * A run is letters and digits, and a tail may also hold dashes. */
#include "list.h"

#include "../base/number.h"
#include "../core/compare.h"
#include "../core/parts.h"
#include "../core/quality.h"
#include "../core/syntax.h"
#include "../range/foreign_syntax.h"
#include "../range/parse.h"

enum {
  GEM_WORD = '#',
  GEM_ZERO_BEFORE_WORD = '&',
};

enum {
  GEM_START = FIRST_STATE,
  GEM_IN_MAJOR,
  GEM_WANTS_RUN,
  GEM_IN_RUN,
  GEM_WANTS_TAIL,
  GEM_IN_TAIL,
};

/* clang-format off */
static const transitions gem_states[] = {
  [GEM_START] = {ON_DIGITS(GEM_IN_MAJOR)},
  [GEM_IN_MAJOR] = {ON_DIGITS(GEM_IN_MAJOR),
                    ['.'] = GEM_WANTS_RUN, ['-'] = GEM_WANTS_TAIL},
  [GEM_WANTS_RUN] = {ON_ALPHANUMERICS(GEM_IN_RUN)},
  [GEM_IN_RUN] = {ON_ALPHANUMERICS(GEM_IN_RUN),
                  ['.'] = GEM_WANTS_RUN, ['-'] = GEM_WANTS_TAIL},
  [GEM_WANTS_TAIL] = {ON_ALPHANUMERICS(GEM_IN_TAIL), ['-'] = GEM_IN_TAIL},
  [GEM_IN_TAIL] = {ON_ALPHANUMERICS(GEM_IN_TAIL),
                   ['.'] = GEM_WANTS_TAIL, ['-'] = GEM_IN_TAIL},
};
/* clang-format on */

static const char *const gem_expected[] = {
    [GEM_START] = "a digit",
    [GEM_IN_MAJOR] = "a digit, '.' or '-'",
    [GEM_WANTS_RUN] = "a letter or a digit",
    [GEM_IN_RUN] = "a letter, a digit, '.' or '-'",
    [GEM_WANTS_TAIL] = "a letter, a digit or '-'",
    [GEM_IN_TAIL] = "a letter, a digit, '.' or '-'",
};

static const struct syntax gem_syntax = {
    gem_states, 1U << GEM_IN_MAJOR | 1U << GEM_IN_RUN | 1U << GEM_IN_TAIL,
    gem_expected};

/* Consume a number or a word. A dash is the word `pre`. */
static span take_gem_item(span *rest) {
  text_skip_char(rest, '.');
  if (text_skip_char(rest, '-')) return span_from("pre");
  return text_take_run(rest);
}

/* The bits of a stream's state. */
enum {
  SEEN_WORD = 1,
  WORD_AHEAD = 2, /* the zeros up to stream->ahead.end lead to a word */
};

/* From a zero just read, find what the zeros lead to. False if it is the end.
 */
static bool look_past_zeros(struct stream *stream) {
  for (span rest = stream->rest; !span_empty(rest);) {
    span item = take_gem_item(&rest);
    bool word = !ascii_digit(*item.at);
    if (word || !number_is_zero(item)) {
      stream->ahead.end = rest.at;
      stream->state = (stream->state & SEEN_WORD) | (word ? WORD_AHEAD : 0);
      return true;
    }
  }
  return false;
}

/* RubyGems pads with 0, which is greater than any word. So zeros that lead to a
 * word are less than the end, and those before the first word have no token. */
static bool gem_step(struct stream *stream) {
  span item = take_gem_item(&stream->rest);
  if (!ascii_digit(*item.at)) {
    push_word(stream, GEM_WORD, item, false);
    stream->state = SEEN_WORD;
    return !span_empty(stream->rest);
  }
  bool zero = number_is_zero(item);
  if (zero && item.at >= stream->ahead.end && !look_past_zeros(stream)) {
    return false;
  }
  if (!zero || !(stream->state & WORD_AHEAD)) {
    push_number(stream, item);
  } else if (stream->state & SEEN_WORD) {
    push_mark(stream, GEM_ZERO_BEFORE_WORD);
  }
  return !span_empty(stream->rest);
}

/* As in MAVEN, the same text before a number greater than 0 gives the same
 * tokens. */
static int gem_compare(const struct scheme *scheme, span a, span b) {
  int order = compare_differing_numbers(a, b, first_difference(a, b));
  if (order == 0) {
    order = compare_packed_numbers(pack_numbers(a), pack_numbers(b));
  }
  return order ? order : compare_tokens(scheme, a, b);
}

static const struct part gem_parts[] = {
    LEADING_PARTS,
    {.name = "qualifier"},
    {0},
};

static void gem_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  text.at = numbers_leading(text).end;
  if (!text_skip_char(&text, '.')) text_skip_char(&text, '-');
  values[LEADING_PART_COUNT] = text;
}

/* `pre` says no more than that it is a pre-release: 1.0.pre.rc1 is a candidate.
 */
static enum quality quality_of_gem_words(const struct scheme *scheme,
                                         span text) {
  (void)scheme;
  enum quality lowest = QUALITY_RELEASE;
  for (span word; !span_empty(word = text_next_word(&text));) {
    if (text_is_name(word, "pre") || text_is_name(word, "m")) continue;
    lowest = quality_lower(lowest, quality_of_words(word, true));
  }
  return lowest;
}

static enum quality gem_quality(const struct scheme *scheme, span text) {
  if (numbers_only(text)) return QUALITY_RELEASE;
  enum quality quality =
      quality_outside_hashes(scheme, text, quality_of_gem_words);
  return quality == QUALITY_RELEASE ? QUALITY_DEV : quality;
}

static bool gem_operand(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  if (numbers_only(operand_before_suffix(parser, word, FLOOR_SUFFIX))) {
    return operand_between(parser, word, EDGE_FLOOR, place, interval);
  }
  return operand_read(parser, word, place, interval);
}

/* ~> 1.4.2 is [1.4.2,1.5-!), and ~> 1 is [1,2-!). */
static bool read_pessimistic(struct parser *parser, span word, enum place place,
                             struct interval *interval) {
  (void)place;
  if (!operand_read(parser, word, PLACE_AT_LEAST, interval)) return false;
  size_t count = numbers_count(numbers_leading(word));
  numbers_write(&parser->derived, word, count > 1 ? count - 1 : 1, true);
  buffer_add_string(&parser->derived, FLOOR_SUFFIX);
  return operand_derive(parser, EDGE_FLOOR, &interval->upper);
}

static const struct comparator gem_signs[] = {
    {.sign = "~>", .place = PLACE_EQUAL, .read = read_pessimistic},
    {.sign = "!=", .place = PLACE_EQUAL, .negated = true},
    COMPARATORS_BY(NULL),
};

static const struct comparators gem_comparators = {
    .list = gem_signs,
    .names = "<, <=, =, !=, >=, > or ~>",
    .parentheses = true,
    .bare_in_list = true,
};

/* Only ~> can end at a floor. A is the least word. */
static const struct style gem_style = {
    .lower = {">= %v", "> %v"},
    .upper = {"< %v", "<= %v", "~> %n", "~> %n.A"},
    .exclusions = {"!= %v"},
    .idioms = {"~> %v"},
    .pin = "= %v",
    .both = ", ",
    .floor = ".A",
};

static const struct notation gem_notation = {
    .style = &gem_style,
    .comparators = &gem_comparators,
    .operand = gem_operand,
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme rubygems_scheme = {
    .name = "RUBYGEMS",
    .types = {"gem"},
    .check = syntax_check,
    .syntax = &gem_syntax,
    .step = gem_step,
    .fast.by_packed_numbers = true,
    SYNTAX_FAST_PATHS(gem_compare),
    .items = items_of_runs,
    .parts = gem_parts,
    .split = gem_split,
    .quality = gem_quality,
    .notation = &gem_notation,
};
