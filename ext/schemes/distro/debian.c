/* DEBIAN: the versions of dpkg, and the relations of a control file. */
#include "dpkg_order.h"
#include "package.h"

#include "../../core/syntax.h"
#include "../../range/foreign_syntax.h"
#include "../../range/parse.h"
#include "../list.h"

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

static const struct part debian_parts[] = {
    PACKAGE_PARTS("revision", "release")};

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
    .step = dpkg_step,
    SYNTAX_FAST_PATHS(dpkg_compare),
    .parts = debian_parts,
    .quality = package_upstream_quality,
    .is_strict = debian_is_strict,
    .notation = &debian_notation,
};
