/* Checks the golden keys on standard input against the core alone, so that it
 * can run on any machine that a compiler can target. */
#include "check.h"
#include "core_host.h"
#include "keys.h"
#include "laws.h"

static const struct scheme *scheme_named(const char *name) {
  size_t i = 0;
  while (test_scheme(i) && strcmp(test_scheme(i)->name, name) != 0) i++;
  REQUIRE(test_scheme(i) != NULL);
  return test_scheme(i);
}

int main(void) {
  struct tally tally = {0};
  struct sample previous = {0};
  for (struct golden golden; read_golden(&golden);) {
    struct sample sample;
    sample_open(&sample, scheme_named(golden.scheme), golden.version);
    bool ok =
        text_is(buffer_span(&sample.key), golden.key) &&
        sample_agrees(&sample) &&
        (previous.scheme != sample.scheme || pair_agrees(&previous, &sample));
    if (tally_fails(&tally, ok)) {
      printf("FAILED %s %s\n", golden.scheme, quoted(sample.text).text);
    }
    sample_close(&previous);
    previous = sample;
  }
  sample_close(&previous);
  return tally_close(&tally);
}
