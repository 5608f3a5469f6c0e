/* The grammar of ALPINE. Within a suffix, a state is named for what it has
 * read. */
#include "alpine_members.h"

enum {
  APK_WANTS_NUMBER = FIRST_STATE,
  APK_IN_NUMBER,
  APK_AT_LETTER,
  APK_WANTS_SUFFIX,
  APK_IN_SUFFIX,
  APK_WANTS_HASH,
  APK_IN_HASH,
  APK_WANTS_R,
  APK_WANTS_REVISION,
  APK_IN_REVISION,
  /* clang-format off */
  APK_A, APK_AL, APK_ALP, APK_ALPH, APK_B, APK_BE, APK_BET, APK_C, APK_CV,
  APK_G, APK_GI, APK_H, APK_P, APK_PR, APK_R, APK_S, APK_SV,
  /* clang-format on */
};

/* clang-format off */
#define ON_APK_ENDINGS \
  ['_'] = APK_WANTS_SUFFIX, ['~'] = APK_WANTS_HASH, ['-'] = APK_WANTS_R

static const transitions apk_states[] = {
  [APK_WANTS_NUMBER] = {ON_DIGITS(APK_IN_NUMBER)},
  [APK_IN_NUMBER] = {ON_DIGITS(APK_IN_NUMBER), ON_26('a', APK_AT_LETTER),
                     ['.'] = APK_WANTS_NUMBER, ON_APK_ENDINGS},
  [APK_AT_LETTER] = {ON_DIGITS(APK_IN_NUMBER), ON_APK_ENDINGS},
  [APK_WANTS_SUFFIX] = {['a'] = APK_A, ['b'] = APK_B, ['c'] = APK_C, ['g'] = APK_G,
                        ['h'] = APK_H, ['p'] = APK_P, ['r'] = APK_R, ['s'] = APK_S},
  [APK_IN_SUFFIX] = {ON_DIGITS(APK_IN_SUFFIX), ON_APK_ENDINGS},
  [APK_WANTS_HASH] = {ON_HEX(APK_IN_HASH)},
  [APK_IN_HASH] = {ON_HEX(APK_IN_HASH), ['-'] = APK_WANTS_R},
  [APK_WANTS_R] = {['r'] = APK_WANTS_REVISION},
  [APK_WANTS_REVISION] = {ON_DIGITS(APK_IN_REVISION)},
  [APK_IN_REVISION] = {ON_DIGITS(APK_IN_REVISION)},

  [APK_A] = {['l'] = APK_AL}, [APK_AL] = {['p'] = APK_ALP},
  [APK_ALP] = {['h'] = APK_ALPH}, [APK_ALPH] = {['a'] = APK_IN_SUFFIX},
  [APK_B] = {['e'] = APK_BE}, [APK_BE] = {['t'] = APK_BET},
  [APK_BET] = {['a'] = APK_IN_SUFFIX},
  [APK_C] = {['v'] = APK_CV}, [APK_CV] = {['s'] = APK_IN_SUFFIX},
  [APK_G] = {['i'] = APK_GI}, [APK_GI] = {['t'] = APK_IN_SUFFIX},
  [APK_H] = {['g'] = APK_IN_SUFFIX},
  [APK_P] = {['r'] = APK_PR, ON_DIGITS(APK_IN_SUFFIX), ON_APK_ENDINGS},
  [APK_PR] = {['e'] = APK_IN_SUFFIX},
  [APK_R] = {['c'] = APK_IN_SUFFIX},
  [APK_S] = {['v'] = APK_SV}, [APK_SV] = {['n'] = APK_IN_SUFFIX},
};

#define APK_SUFFIX "a suffix: alpha, beta, pre, rc, cvs, svn, git, hg or p"

static const char *const apk_expected[] = {
  [APK_WANTS_NUMBER] = "a digit",
  [APK_IN_NUMBER] = "a digit, a lower-case letter or one of ._~-",
  [APK_AT_LETTER] = "a digit or one of _~-",
  [APK_IN_SUFFIX] = "a digit or one of _~-",
  [APK_WANTS_HASH] = "a hexadecimal digit",
  [APK_IN_HASH] = "a hexadecimal digit or '-'",
  [APK_WANTS_R] = "'r'",
  [APK_WANTS_REVISION] = "a digit",
  [APK_IN_REVISION] = "a digit",
  [APK_WANTS_SUFFIX] = APK_SUFFIX,
  [APK_A] = APK_SUFFIX, APK_SUFFIX, APK_SUFFIX, APK_SUFFIX,
  [APK_B] = APK_SUFFIX, APK_SUFFIX, APK_SUFFIX,
  [APK_C] = APK_SUFFIX, APK_SUFFIX, [APK_G] = APK_SUFFIX, APK_SUFFIX,
  [APK_H] = APK_SUFFIX, [APK_P] = APK_SUFFIX, APK_SUFFIX,
  [APK_R] = APK_SUFFIX, [APK_S] = APK_SUFFIX, APK_SUFFIX,
};
/* clang-format on */

PRIVATE_DATA const struct syntax alpine_syntax = {
    apk_states,
    1U << APK_IN_NUMBER | 1U << APK_AT_LETTER | 1U << APK_IN_SUFFIX |
        1U << APK_P | 1U << APK_IN_HASH | 1U << APK_IN_REVISION,
    apk_expected};
