/* A text and a name: the version that is found lies in the text, after the
 * name. */
#include "../../ext/judgement/extract.h"
#include "../c/core_host.h"
#include "fuzz.h"

static bool has_name(span text, span name) {
  for (; span_size(text) >= span_size(name); text.at++) {
    if (text_compare_bytes(span_of(text.at, span_size(name)), name) == 0) {
      return true;
    }
  }
  return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  span input = span_of((const char *)data, size);
  span text = exact_copy(take_line(&input));
  span name = exact_copy(take_line(&input));
  span version;
  REQUIRE(extract_version(text, name, &version));
  if (!span_empty(version)) {
    REQUIRE(text.at <= version.at && version.at < version.end &&
            version.end <= text.end);
    REQUIRE(ascii_digit(*version.at));
    REQUIRE(!has_name(text, name) || version.at >= text.at + span_size(name));
  }
  free_copy(text);
  free_copy(name);
  return 0;
}
