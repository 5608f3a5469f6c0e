/* DEBIAN: the order of dpkg, and the relations of a control file.
 *
 * Upstream and revision each alternate a run of non-digits and a number. Runs
 * compare by character: ~ < the end of the run < letters < + - . : */
#include "package.h"

#include "../../core/fast_paths.h"
#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"
#include "../list.h"

/* A number ends a run, and a lower-case letter is its own rank. */
enum {
  DEBIAN_TILDE = '#',
  DEBIAN_REVISION = '*',
  DEBIAN_BEFORE_DOT = '+', /* the run that follows is less than a lone dot */
  DEBIAN_CAPITAL = '_',    /* the letter follows, as a rank */
  DEBIAN_PLUS = '{',
  DEBIAN_SIGN = '}', /* `-`, `.` or `:` follows, as a rank */
};

/* A version may have a colon only if it has an epoch, and never in its
 * revision, which is what follows the last dash. */
enum {
  DEBIAN_START = FIRST_STATE,
  IN_DIGITS,
  IN_UPSTREAM,
  AT_HYPHEN,
  AFTER_EPOCH,
  IN_EPOCHAL_UPSTREAM,
  AT_EPOCHAL_HYPHEN,
  IN_EPOCHAL_REVISION,
  WANTS_HYPHEN,
};

/* clang-format off */
#define ON_DEBIAN_SIGNS(state) ['.'] = (state), ['+'] = (state), ['~'] = (state)
#define ON_DEBIAN(state) ON_ALPHANUMERICS(state), ON_DEBIAN_SIGNS(state)

static const transitions debian_states[] = {
  [DEBIAN_START] = {ON_DIGITS(IN_DIGITS)},
  [IN_DIGITS] = {ON_DIGITS(IN_DIGITS), ON_LETTERS(IN_UPSTREAM),
                 ON_DEBIAN_SIGNS(IN_UPSTREAM),
                 ['-'] = AT_HYPHEN, [':'] = AFTER_EPOCH},
  [IN_UPSTREAM] = {ON_DEBIAN(IN_UPSTREAM), ['-'] = AT_HYPHEN},
  [AT_HYPHEN] = {ON_DEBIAN(IN_UPSTREAM), ['-'] = AT_HYPHEN},
  [AFTER_EPOCH] = {ON_DIGITS(IN_EPOCHAL_UPSTREAM)},
  [IN_EPOCHAL_UPSTREAM] = {ON_DEBIAN(IN_EPOCHAL_UPSTREAM),
                           ['-'] = AT_EPOCHAL_HYPHEN, [':'] = IN_EPOCHAL_UPSTREAM},
  [AT_EPOCHAL_HYPHEN] = {ON_DEBIAN(IN_EPOCHAL_REVISION),
                         ['-'] = AT_EPOCHAL_HYPHEN, [':'] = WANTS_HYPHEN},
  [IN_EPOCHAL_REVISION] = {ON_DEBIAN(IN_EPOCHAL_REVISION),
                           ['-'] = AT_EPOCHAL_HYPHEN, [':'] = WANTS_HYPHEN},
  [WANTS_HYPHEN] = {ON_DEBIAN(WANTS_HYPHEN),
                    ['-'] = AT_EPOCHAL_HYPHEN, [':'] = WANTS_HYPHEN},
};
/* clang-format on */

static const char *const debian_expected[] = {
    [DEBIAN_START] = "a digit",
    [IN_DIGITS] = "a letter, a digit or one of .+~-:",
    [IN_UPSTREAM] = "a letter, a digit or one of .+~-",
    [AT_HYPHEN] = "a revision: letters, digits and .+~",
    [AFTER_EPOCH] = "a digit",
    [IN_EPOCHAL_UPSTREAM] = "a letter, a digit or one of .+~-:",
    [AT_EPOCHAL_HYPHEN] = "a revision: letters, digits and .+~",
    [IN_EPOCHAL_REVISION] = "a letter, a digit or one of .+~-",
    [WANTS_HYPHEN] = "'-' and a revision without ':'",
};

static const struct syntax debian_syntax = {
    debian_states,
    1U << IN_DIGITS | 1U << IN_UPSTREAM | 1U << IN_EPOCHAL_UPSTREAM |
        1U << IN_EPOCHAL_REVISION,
    debian_expected};

static void push_character(struct stream *stream, char c) {
  if (c == '~') {
    push_mark(stream, DEBIAN_TILDE);
  } else if (c == '+') {
    push_mark(stream, DEBIAN_PLUS);
  } else {
    if (c < 'a') {
      push_mark(stream, ascii_letter(c) ? DEBIAN_CAPITAL : DEBIAN_SIGN);
    }
    push_mark(stream, c);
  }
}

/* Most runs between numbers are a lone dot. To keep keys short, such a run has
 * no token, and the next number's token takes its place. But every character
 * except the tilde has a greater rank than a number, so a run that dpkg sorts
 * before a lone dot, such as `a` or `+`, needs the mark DEBIAN_BEFORE_DOT
 * first. */
static void open_run(struct stream *stream) {
  span *rest = &stream->rest;
  char next = byte_at(*rest, 1);
  if (*rest->at == '.' && (next == '\0' || ascii_digit(next))) {
    rest->at++;
  } else if (*rest->at == '.' ? next == '~'
                              : !char_in((unsigned char)*rest->at, "~:")) {
    push_mark(stream, DEBIAN_BEFORE_DOT);
  }
}

/* Each step pushes a character, or the number that ends a run. `rest` is what
 * is left of a field, and `ahead` the revision until that is reached. */
static bool debian_step(struct stream *stream) {
  enum {
    UNREAD,
    UPSTREAM,
    REVISION
  };
  span *rest = &stream->rest;
  if (stream->state == UNREAD) {
    struct package version = package_read(stream->text);
    push_epoch(stream, version.epoch);
    *rest = version.upstream;
    stream->ahead = version.revision;
    stream->state = UPSTREAM;
  }
  if (!span_empty(*rest) && !ascii_digit(*rest->at)) {
    push_character(stream, *rest->at++);
    return true;
  }
  push_number(stream, text_take_ascii(rest, CHAR_DIGIT));
  if (!span_empty(*rest)) {
    open_run(stream);
    return true;
  }
  if (stream->state == REVISION) return false;
  push_mark(stream, DEBIAN_REVISION);
  *rest = stream->ahead;
  stream->state = REVISION;
  return true;
}

/* The place of a run's next character: 0 at the end of the run. */
static int character_place(span text) {
  char c = byte_at(text, 0);
  if (c == '~') return -1;
  if (c == '\0' || ascii_digit(c)) return 0;
  return ascii_letter(c) ? c : c + 0x80;
}

/* The same order as the tokens of a field give, read straight from the text. */
static int compare_debian_fields(span a, span b) {
  struct first_difference difference = first_difference(a, b);
  if (difference.none) return 0;
  a.at += difference.number_start;
  b.at += difference.number_start;
  while (!span_empty(a) || !span_empty(b)) {
    int place = character_place(a);
    int order = place - character_place(b);
    if (order == 0 && place == 0) order = number_take_and_compare(&a, &b);
    if (order != 0) return order;
    a.at += place != 0;
    b.at += place != 0;
  }
  return 0;
}

static int debian_compare(const struct scheme *scheme, span a, span b) {
  (void)scheme;
  struct package x = package_read(a);
  struct package y = package_read(b);
  int order = number_take_and_compare(&x.epoch, &y.epoch);
  if (order == 0) order = compare_debian_fields(x.upstream, y.upstream);
  return order ? order : compare_debian_fields(x.revision, y.revision);
}

static const struct part debian_parts[] = {
    PACKAGE_PARTS("revision", "release")};

static enum quality debian_quality(const struct scheme *scheme, span text) {
  return package_quality(scheme, package_read(text).upstream);
}

static bool debian_is_strict(span text) {
  return numbers_at_most(package_read(text).epoch, INT32_DIGITS);
}

/* In a control file's parentheses, dpkg would read < and > as <= and >=. */
static bool read_lone_angle(struct parser *parser, span word, enum place place,
                            struct interval *interval) {
  if (!parser->parenthesised) {
    return operand_read(parser, word, place, interval);
  }
  return refuse(parser, place == PLACE_LESS
                            ? "< is ambiguous in parentheses: write << or <="
                            : "> is ambiguous in parentheses: write >> or >=");
}

static const struct comparator debian_signs[] = {
    {.sign = ">=", .place = PLACE_AT_LEAST},
    {.sign = ">>", .place = PLACE_GREATER},
    {.sign = ">", .place = PLACE_GREATER, .read = read_lone_angle},
    {.sign = "<=", .place = PLACE_AT_MOST},
    {.sign = "<<", .place = PLACE_LESS},
    {.sign = "<", .place = PLACE_LESS, .read = read_lone_angle},
    {.sign = "=", .place = PLACE_EQUAL},
    {0},
};

static const struct comparators debian_comparators = {
    .list = debian_signs,
    .names = "<<, <=, =, >= or >>",
    .parentheses = true,
};

static const struct style debian_style = {
    .lower = {"(>= %v)", "(>> %v)"},
    .upper = {"(<< %v)", "(<= %v)"},
    .pin = "(= %v)",
    .both = ", ",
    .floor = "~",
};

static const struct notation debian_notation = {
    .style = &debian_style,
    .comparators = &debian_comparators,
    .foreign_bare = foreign_syntax_in_requirement,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme debian_scheme = {
    .name = "DEBIAN",
    .types = {"deb"},
    .epoch_stands_apart = true,
    PACKAGE_MEMBERS,
    .syntax = &debian_syntax,
    .step = debian_step,
    SYNTAX_FAST_PATHS(debian_compare),
    .parts = debian_parts,
    .quality = debian_quality,
    .is_strict = debian_is_strict,
    .notation = &debian_notation,
};
