/* usage: shortcuts STRIDE
 *
 * Tests every fast path against the plain path, on pairs of short strings: each
 * string with every other, or with one in STRIDE of them. */
#include "check.h"
#include "core_host.h"
#include "laws.h"

/* All strings that are the prefix and then up to `most` of the fragments. */
struct family {
  const char *prefix;
  size_t most;
  const char *fragments[12];
};

static const struct family families[] = {
    {"", 4, {"0", "1", "9", ".", "-", "a"}},
    {"1", 3, {".0", ".1", ".", "-", "0", "rc", "ga", "x", " ", "\xD9\xA2"}},
    {"1.0", 3, {".0", ".2", "-", ".rc", "-rc", "1", "+", "999999", "0000000"}},
    {"1.0.0", 3, {"-rc", "-", "0", "1", "-1-g", "a", ".1", ".x", ".dirty"}},
    {"", 3, {"1", "0", "10", ":", "!", ".", "-", "v", ".2", "~"}},
    {"1.2", 3, {".0", ".10", "-1", "-r1", "a", "+", "_p", "~a", "0", "9"}},
    {"1:1.2", 3, {".1", "-", "1", "01", ":", "^", "_", "A", ".0"}},
    {"1.0.0-", 3, {"1", "01", "10", ".", "a", "A", "-", "+"}},
    {"10.20", 3, {".3", "0", "4", ".post", ".dev", "rc", "b", "+1"}},
    {"",
     3,
     {"2020", "0001", "v1", "1", "-05", ".1", ".2", ".x", "-dev", "-p1"}},
    {"1-ga", 4, {".0", ".1", "-1", "1", "."}},
    {"1", 4, {".", "_", "-", "0", "2", "b"}},
    {"1.", 4, {"0", "1", "_", ".", "post", "+"}},
    {"1..2", 3, {".1", "-5", "_0", "~", "rc", " ", "+"}},
};

#define MAX_SAMPLES 2000

static size_t stride;

/* Make the family's string with this number. Returns false past the last. */
static bool nth_string(const struct family *family, size_t n,
                       struct buffer *text) {
  size_t base = 0;
  while (family->fragments[base]) base++;
  buffer_clear(text);
  buffer_add_string(text, family->prefix);
  for (size_t length = 0; n > 0; n = (n - 1) / base) {
    if (base == 0 || ++length > family->most) return false;
    buffer_add_string(text, family->fragments[(n - 1) % base]);
  }
  return true;
}

static void check_family(struct tally *tally, const struct scheme *scheme,
                         const struct family *family) {
  static struct sample samples[MAX_SAMPLES];
  struct buffer text = {0};
  size_t count = 0;
  for (; nth_string(family, count, &text); count++) {
    REQUIRE(count < MAX_SAMPLES);
    sample_open(&samples[count], scheme, buffer_span(&text));
  }
  buffer_free(&text);

  for (size_t i = 0; i < count; i++) {
    size_t j = i % stride;
    while (j < count && pair_agrees(&samples[i], &samples[j])) j += stride;
    if (tally_fails(tally, j >= count && sample_agrees(&samples[i]))) {
      printf("FAILED %s %s against %s\n", scheme->name,
             quoted(samples[i].text).text,
             j < count ? quoted(samples[j].text).text : "its plain key");
    }
  }
  for (size_t i = 0; i < count; i++) sample_close(&samples[i]);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 2);
  stride = strtoul(argv[1], NULL, 10);
  REQUIRE(stride > 0);
  struct tally tally = {0};
  for (size_t i = 0; test_scheme(i); i++) {
    const struct scheme *scheme = test_scheme(i);
    /* Of the schemes that share all this, the first stands for the others. */
    bool has_fast_paths =
        scheme->fast.compare && !(i > 0 && scheme->syntax &&
                                  scheme->syntax == test_scheme(i - 1)->syntax);
    for (size_t j = 0; has_fast_paths && j < COUNT(families); j++) {
      check_family(&tally, scheme, &families[j]);
    }
  }
  return tally_close(&tally);
}
