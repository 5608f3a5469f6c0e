/* The head of a version: its epoch and its leading numbers. */
#ifndef VERSIONS_HEAD_H
#define VERSIONS_HEAD_H

#include "../base/number.h"
#include "scheme.h"

struct head {
  span epoch;   /* its digits, which one mark follows. Empty if not written */
  span numbers; /* with the dots between them */
};

static inline struct head version_head(const struct scheme *scheme, span text) {
  span epoch = scheme->take_epoch ? scheme->take_epoch(&text) : span_none();
  return (struct head){epoch, numbers_leading(text)};
}

/* Do two versions have the same head, where an absent number is 0? */
static inline bool heads_equal(const struct scheme *scheme, span a, span b) {
  struct head x = version_head(scheme, a);
  struct head y = version_head(scheme, b);
  return number_compare(x.epoch, y.epoch) == 0 &&
         numbers_compare(x.numbers, y.numbers) == 0;
}

#endif
