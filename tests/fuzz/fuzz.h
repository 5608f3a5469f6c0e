/* What the libFuzzer targets share. An input is a few lines of text. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include "../../ext/base/text.h"
#include "../c/check.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Consume a line, which is empty once the input has run out. */
static inline span take_line(span *input) {
  return text_take_until(input, '\n');
}

#endif
