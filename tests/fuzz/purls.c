/* A purl and its context: without a problem, it names a package and a version
 * that its scheme can order. */
#include "../../ext/catalogue/purl.h"
#include "../c/core_host.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  span input = span_of((const char *)data, size);
  span text = exact_copy(text_trim(take_line(&input)));
  span version = exact_copy(text_trim(take_line(&input)));
  struct purl_context context = {.version = version,
                                 .name = take_line(&input),
                                 .system = take_line(&input),
                                 .distro = take_line(&input),
                                 .guess_release = true};
  struct purl purl = {0};
  REQUIRE(purl_read(&purl, text, &context));
  if (!purl.problem.message[0]) {
    REQUIRE(purl.ecosystem && !span_empty(purl.package));
    REQUIRE(version_validity(purl.ecosystem->scheme, purl.version) == ORDERED);
  }
  purl_free(&purl);
  free_copy(text);
  free_copy(version);
  return 0;
}
