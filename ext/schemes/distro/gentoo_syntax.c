/* The grammar of GENTOO. Within a suffix, a state is named for what it has
 * read.
 *
 *     N {"." N} [letter] {"_" suffix [N]} ["-r" N] */
#include "alpine_members.h"

enum {
  PMS_WANTS_NUMBER = FIRST_STATE,
  PMS_IN_NUMBER,
  PMS_AT_LETTER,
  PMS_WANTS_SUFFIX,
  PMS_IN_SUFFIX,
  PMS_WANTS_R,
  PMS_WANTS_REVISION,
  PMS_IN_REVISION,
  /* clang-format off */
  PMS_A, PMS_AL, PMS_ALP, PMS_ALPH, PMS_B, PMS_BE, PMS_BET, PMS_P, PMS_PR, PMS_R,
  /* clang-format on */
};

/* clang-format off */
#define ON_PMS_ENDINGS ['_'] = PMS_WANTS_SUFFIX, ['-'] = PMS_WANTS_R

static const transitions pms_states[] = {
  [PMS_WANTS_NUMBER] = {ON_DIGITS(PMS_IN_NUMBER)},
  [PMS_IN_NUMBER] = {ON_DIGITS(PMS_IN_NUMBER), ON_26('a', PMS_AT_LETTER),
                     ['.'] = PMS_WANTS_NUMBER, ON_PMS_ENDINGS},
  [PMS_AT_LETTER] = {ON_PMS_ENDINGS},
  [PMS_WANTS_SUFFIX] = {['a'] = PMS_A, ['b'] = PMS_B, ['p'] = PMS_P, ['r'] = PMS_R},
  [PMS_IN_SUFFIX] = {ON_DIGITS(PMS_IN_SUFFIX), ON_PMS_ENDINGS},
  [PMS_WANTS_R] = {['r'] = PMS_WANTS_REVISION},
  [PMS_WANTS_REVISION] = {ON_DIGITS(PMS_IN_REVISION)},
  [PMS_IN_REVISION] = {ON_DIGITS(PMS_IN_REVISION)},

  [PMS_A] = {['l'] = PMS_AL}, [PMS_AL] = {['p'] = PMS_ALP},
  [PMS_ALP] = {['h'] = PMS_ALPH}, [PMS_ALPH] = {['a'] = PMS_IN_SUFFIX},
  [PMS_B] = {['e'] = PMS_BE}, [PMS_BE] = {['t'] = PMS_BET},
  [PMS_BET] = {['a'] = PMS_IN_SUFFIX},
  [PMS_P] = {['r'] = PMS_PR, ON_DIGITS(PMS_IN_SUFFIX), ON_PMS_ENDINGS},
  [PMS_PR] = {['e'] = PMS_IN_SUFFIX},
  [PMS_R] = {['c'] = PMS_IN_SUFFIX},
};

#define PMS_SUFFIX "a suffix: alpha, beta, pre, rc or p"

static const char *const pms_expected[] = {
  [PMS_WANTS_NUMBER] = "a digit",
  [PMS_IN_NUMBER] = "a digit, a lower-case letter or one of ._-",
  [PMS_AT_LETTER] = "'_' or '-'",
  [PMS_WANTS_SUFFIX] = PMS_SUFFIX,
  [PMS_IN_SUFFIX] = "a digit, '_' or '-'",
  [PMS_WANTS_R] = "'r'",
  [PMS_WANTS_REVISION] = "a digit",
  [PMS_IN_REVISION] = "a digit",
  [PMS_A] = PMS_SUFFIX, PMS_SUFFIX, PMS_SUFFIX, PMS_SUFFIX,
  [PMS_B] = PMS_SUFFIX, PMS_SUFFIX, PMS_SUFFIX,
  [PMS_P] = PMS_SUFFIX, PMS_SUFFIX, [PMS_R] = PMS_SUFFIX,
};
/* clang-format on */

PRIVATE_DATA const struct syntax gentoo_syntax = {
    pms_states,
    1U << PMS_IN_NUMBER | 1U << PMS_AT_LETTER | 1U << PMS_IN_SUFFIX |
        1U << PMS_P | 1U << PMS_IN_REVISION,
    pms_expected};
