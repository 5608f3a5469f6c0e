/* What the whole family changes in the common notation of ranges. */
#include "family.h"

#include "../../range/rangify.h"

/* As in OSV, an inclusive lower bound of just 0 is open. So where a result may
 * start at the version 0, that is spelled 0.0. */
bool semver_operand(struct parser *parser, span word, enum place place,
                    struct interval *interval) {
  if (place == PLACE_AT_LEAST && text_is(word, "0")) return true;
  if (place == PLACE_EQUAL && text_is(word, "0")) word = span_from("0.0");
  return operand_read(parser, word, place, interval);
}

void semver_series(struct buffer *out, const struct scheme *scheme,
                   span version, bool upper) {
  span numbers = semver_read(version).numbers;
  bool zero = !upper && number_is_zero(numbers_next(&numbers));
  rangify_series(out, scheme, version, upper, zero ? 2 : 1);
}

void semver_normalize(struct buffer *out, span version, size_t least) {
  span numbers = semver_read(version).numbers;
  buffer_add_span(out, numbers);
  for (size_t i = numbers_count(numbers); i < least; i++) {
    buffer_add_string(out, ".0");
  }
  buffer_add_span(out, (span){numbers.end, version.end});
}
