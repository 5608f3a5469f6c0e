/* Fast paths for PEP440. Nearly every real version is in normal form, and has
 * at most one stage. */
#include "members.h"

#include "../../core/compare.h"

/* clang-format off */
enum {
  PY_START = FIRST_STATE, PY_IN_NUMBER, PY_DOT, PY_R, PY_D, PY_DE, PY_P, PY_PO,
  PY_POS, PY_IN_STAGE,
};

static const transitions usual_states[] = {
  [PY_START] = {ON_DIGITS(PY_IN_NUMBER)},
  [PY_IN_NUMBER] = {ON_DIGITS(PY_IN_NUMBER), ['.'] = PY_DOT,
                    ['a'] = PY_IN_STAGE, ['b'] = PY_IN_STAGE, ['r'] = PY_R},
  [PY_DOT] = {ON_DIGITS(PY_IN_NUMBER), ['d'] = PY_D, ['p'] = PY_P},
  [PY_R] = {['c'] = PY_IN_STAGE},
  [PY_D] = {['e'] = PY_DE}, [PY_DE] = {['v'] = PY_IN_STAGE},
  [PY_P] = {['o'] = PY_PO}, [PY_PO] = {['s'] = PY_POS}, [PY_POS] = {['t'] = PY_IN_STAGE},
  [PY_IN_STAGE] = {ON_DIGITS(PY_IN_STAGE)},
};
/* clang-format on */

PRIVATE_DATA const struct syntax pep440_syntax = {
    usual_states, 1U << PY_IN_NUMBER | 1U << PY_IN_STAGE, NULL};

/* Compare the epochs and the numbers straight from the text. Only what follows
 * them needs tokens. */
int pep440_compare(const struct scheme *scheme, span a, span b) {
  span x = a;
  span y = b;
  span x_epoch = pep440_take_epoch(&x);
  span y_epoch = pep440_take_epoch(&y);
  int order = number_take_and_compare(&x_epoch, &y_epoch);
  if (order == 0) order = numbers_take_and_compare(&x, &y);
  if (order != 0 || (span_empty(x) && span_empty(y))) return order;
  struct stream left;
  struct stream right;
  pep440_open_tail(&left, scheme, x);
  pep440_open_tail(&right, scheme, y);
  return compare_streams(&left, &right);
}
