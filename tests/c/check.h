/* Assertions for the test programs, which close as the Tcl harness does. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* Stop at once, so that a fuzzer keeps the input. */
#define REQUIRE(condition) require_at(condition, #condition, __FILE__, __LINE__)

static inline void require_at(bool holds, const char *condition,
                              const char *file, int line) {
  if (holds) return;
  (void)fprintf(stderr, "%s:%d: does not hold: %s\n", file, line, condition);
  abort();
}

struct tally {
  long passed, failed;
};

/* Count a result. Returns whether it is a failure worth printing. */
static inline bool tally_fails(struct tally *tally, bool ok) {
  tally->passed += ok;
  tally->failed += !ok;
  return !ok && tally->failed <= 20;
}

/* Print the closing line, and return the exit status. */
static inline int tally_close(const struct tally *tally) {
  printf("%ld passed, %ld failed\n", tally->passed, tally->failed);
  return tally->failed > 0 || tally->passed == 0;
}

#endif
