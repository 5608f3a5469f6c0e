/* What must hold of every version and every pair, in every scheme. */
#ifndef TESTS_LAWS_H
#define TESTS_LAWS_H

#include "../../ext/range/bound.h"

/* A text, with what the plain path makes of it. */
struct sample {
  const struct scheme *scheme;
  span text;
  struct buffer key;
  bool ordered;
  struct bound bound; /* if it is ordered */
};

void sample_open(struct sample *sample, const struct scheme *scheme, span text);
void sample_close(struct sample *sample);

/* Is the quick key the plain one, and the quick test for a release right? */
bool sample_agrees(const struct sample *sample);

/* Do the quick comparisons order a pair as its plain keys do? */
bool pair_agrees(const struct sample *a, const struct sample *b);

#endif
