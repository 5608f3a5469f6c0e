/* Checks the golden keys on standard input against the core alone, so that it
 * can run on any machine that a compiler can target. */
#include "check.h"
#include "core_host.h"
#include "laws.h"

static const struct scheme *scheme_named(const char *name) {
  size_t i = 0;
  while (test_scheme(i) && strcmp(test_scheme(i)->name, name) != 0) i++;
  REQUIRE(test_scheme(i) != NULL);
  return test_scheme(i);
}

/* Turn each %XX into its byte, in place. */
static span unescape(char *text) {
  char *out = text;
  for (const char *in = text; *in; in++) {
    if (*in == '%') {
      const char digits[] = {in[1], in[2], '\0'};
      *out++ = (char)strtol(digits, NULL, 16);
      in += 2;
    } else {
      *out++ = *in;
    }
  }
  return (span){text, out};
}

int main(void) {
  struct tally tally = {0};
  struct sample previous = {0};
  char line[1024];
  while (fgets(line, sizeof line, stdin)) {
    const char *name = strtok(line, "\t");
    const char *key = strtok(NULL, "\t");
    char *version = strtok(NULL, "\n");
    REQUIRE(name && key && version);
    struct sample sample;
    sample_open(&sample, scheme_named(name), unescape(version));
    bool ok =
        text_compare_bytes(buffer_span(&sample.key), span_from(key)) == 0 &&
        sample_agrees(&sample) &&
        (previous.scheme != sample.scheme || pair_agrees(&previous, &sample));
    if (tally_fails(&tally, ok)) {
      printf("FAILED %s %s\n", name, quoted(sample.text).text);
    }
    sample_close(&previous);
    previous = sample;
  }
  sample_close(&previous);
  return tally_close(&tally);
}
