/* The grammar of CONDA: one automaton for versions with underscores, and its
 * twin for those with dashes. */
#include "members.h"

enum {
  CONDA_START = FIRST_STATE,
  CONDA_IN_EPOCH,
  CONDA_WANTS_MAIN,
  CONDA_IN_MAIN,
  CONDA_AT_UNDERSCORE, /* it separates, or else it ends main */
  CONDA_AT_END_OF_MAIN,
  CONDA_WANTS_LOCAL,
  CONDA_IN_LOCAL,
};

/* clang-format off */
#define ON_CONDA_SIGNS(underscore)                                             \
  ['.'] = CONDA_WANTS_MAIN, [underscore] = CONDA_AT_UNDERSCORE,                \
  ['+'] = CONDA_WANTS_LOCAL

#define CONDA_STATES(underscore) {                                             \
  [CONDA_START] = {ON_DIGITS(CONDA_IN_EPOCH), ON_LETTERS(CONDA_IN_MAIN),       \
                   [underscore] = CONDA_AT_END_OF_MAIN},                       \
  [CONDA_IN_EPOCH] = {ON_DIGITS(CONDA_IN_EPOCH), ON_LETTERS(CONDA_IN_MAIN),    \
                      ON_CONDA_SIGNS(underscore), ['!'] = CONDA_WANTS_MAIN},   \
  [CONDA_WANTS_MAIN] = {ON_ALPHANUMERICS(CONDA_IN_MAIN),                       \
                        [underscore] = CONDA_AT_END_OF_MAIN},                  \
  [CONDA_IN_MAIN] = {ON_ALPHANUMERICS(CONDA_IN_MAIN),                          \
                     ON_CONDA_SIGNS(underscore)},                              \
  [CONDA_AT_UNDERSCORE] = {ON_ALPHANUMERICS(CONDA_IN_MAIN),                    \
                           [underscore] = CONDA_AT_END_OF_MAIN,                \
                           ['+'] = CONDA_WANTS_LOCAL},                         \
  [CONDA_AT_END_OF_MAIN] = {['+'] = CONDA_WANTS_LOCAL},                        \
  [CONDA_WANTS_LOCAL] = {ON_ALPHANUMERICS(CONDA_IN_LOCAL)},                    \
  [CONDA_IN_LOCAL] = {ON_ALPHANUMERICS(CONDA_IN_LOCAL),                        \
                      ['.'] = CONDA_WANTS_LOCAL,                               \
                      [underscore] = CONDA_WANTS_LOCAL},                       \
}
/* clang-format on */

#define CONDA_ENDS                                                             \
  (1U << CONDA_IN_EPOCH | 1U << CONDA_IN_MAIN | 1U << CONDA_AT_UNDERSCORE |    \
   1U << CONDA_AT_END_OF_MAIN | 1U << CONDA_IN_LOCAL)

static const transitions conda_states[] = CONDA_STATES('_');
static const transitions conda_dashed_states[] = CONDA_STATES('-');

static const char *const conda_expected[] = {
    [CONDA_START] = "a letter or a digit",
    [CONDA_IN_EPOCH] = "a letter, a digit or one of ._+!",
    [CONDA_WANTS_MAIN] = "a letter or a digit",
    [CONDA_IN_MAIN] = "a letter, a digit or one of ._+",
    [CONDA_AT_UNDERSCORE] = "a letter or a digit",
    [CONDA_AT_END_OF_MAIN] = "'+' or the end, since no component is empty",
    [CONDA_WANTS_LOCAL] = "a letter or a digit",
    [CONDA_IN_LOCAL] = "a letter, a digit, '.' or '_'",
};

PRIVATE_DATA const struct syntax conda_syntax = {conda_states, CONDA_ENDS,
                                                 conda_expected};

enum validity conda_check(const struct scheme *scheme, span text,
                          struct syntax_error *error) {
  static const struct syntax dashed = {conda_dashed_states, CONDA_ENDS,
                                       conda_expected};
  if (text_has(text, "_")) return syntax_check(scheme, text, error);
  return syntax_fits(&dashed, text) ? ORDERED
                                    : syntax_explain(&dashed, text, error);
}
