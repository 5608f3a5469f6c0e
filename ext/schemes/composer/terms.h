/* One term of a Composer constraint, and the versions that it admits. */
#ifndef VERSIONS_COMPOSER_TERMS_H
#define VERSIONS_COMPOSER_TERMS_H

#include "members.h"

enum composer_sign {
  SIGN_NONE,
  SIGN_EQUAL,
  SIGN_UNEQUAL,
  SIGN_AT_LEAST,
  SIGN_GREATER,
  SIGN_AT_MOST,
  SIGN_LESS,
  SIGN_TILDE,
  SIGN_CARET,
  SIGN_HYPHEN,
};

struct composer_term {
  enum composer_sign sign;
  span word;     /* in a hyphen range, the one after the hyphen */
  span from;     /* the one before it */
  span flag;     /* the beta of @beta */
  bool has_ref;  /* it ended in # and a commit */
  bool wildcard; /* set by composer_term_read() */
};

/* Set the bounds of an interval that starts as everything. For SIGN_UNEQUAL,
 * that is what the term excludes. */
PRIVATE bool composer_term_read(struct parser *parser,
                                struct composer_term *term,
                                struct interval *interval);

/* Add `count` of a version's numbers, with dots. With `next`, the last is
 * raised by 1. */
PRIVATE void composer_write_numbers(struct buffer *out, span numbers,
                                    size_t count, bool next);

/* How many places there are. */
PRIVATE size_t composer_count_places(span places);

#endif
