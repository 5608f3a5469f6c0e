/* The input of the fuzzers of ranges and of sets. Its lines are two ranges, a
 * version and options. */
#ifndef TESTS_RANGE_INPUT_H
#define TESTS_RANGE_INPUT_H

#include "../../ext/range/options.h"
#include "../c/laws.h"
#include "fuzz.h"

struct range_input {
  span a, b;
  struct sample version;
  struct options options; /* the default ones, if those given are invalid */
};

static inline void range_input_open(struct range_input *input,
                                    const struct scheme *scheme, span lines) {
  struct problem problem = {0};
  input->a = text_trim(take_line(&lines));
  input->b = text_trim(take_line(&lines));
  sample_open(&input->version, scheme, take_line(&lines));
  input->options = DEFAULT_OPTIONS;
  if (!options_parse(&input->options, lines, &problem)) {
    input->options = DEFAULT_OPTIONS;
  }
}

static inline void range_input_close(struct range_input *input) {
  sample_close(&input->version);
}

#endif
