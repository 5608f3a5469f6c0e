/* Checks the golden keys on standard input against the core alone, so that it
 * can run on any machine that a compiler can target. */
#include "check.h"
#include "core_host.h"
#include "keys.h"
#include "laws.h"

int main(void) {
  struct tally tally = {0};
  struct sample previous = {0};
  for (struct golden golden; read_golden(&golden);) {
    struct sample sample;
    const struct scheme *scheme =
        test_schemes.find(&test_schemes, span_from(golden.scheme));
    REQUIRE(scheme != NULL);
    sample_open(&sample, scheme, golden.version);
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
