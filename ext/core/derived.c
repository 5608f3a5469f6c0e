#include "derived.h"

#include "compare.h"
#include "epoch_and_numbers.h"

void derive_truncated(struct buffer *out, const struct scheme *scheme,
                      span version, size_t count) {
  struct epoch_and_numbers leading = read_epoch_and_numbers(scheme, version);
  if (span_empty(leading.numbers)) return;
  write_before_numbers(out, without_zero_epoch(leading));
  numbers_write(out, leading.numbers, count, false);
}

static bool comes_before(const struct scheme *scheme, span a, span b) {
  return both_ordered(scheme, a, b) && compare_ordered(scheme, a, b) < 0;
}

void derive_next_release(struct buffer *out, const struct scheme *scheme,
                         span version, size_t place) {
  span numbers = read_epoch_and_numbers(scheme, version).numbers;
  if (span_empty(numbers)) return;

  /* The next minor release after 1.2.0-rc1 is 1.2.0 itself. But some orders put
   * 1.2.0.RELEASE before 1.2.0 too. */
  bool leads_to_its_numbers =
      comes_before(scheme, version, (span){version.at, numbers.end}) &&
      !version_is_release(scheme, version) &&
      numbers_compare(numbers_after(numbers, place), span_none()) == 0;

  buffer_add_span(out, (span){version.at, numbers.at}); /* a v or an epoch */
  numbers_write(out, numbers, place, !leads_to_its_numbers);
  for (size_t n = numbers_count(numbers); n > place; n--) {
    buffer_add_string(out, ".0");
  }
  if (out->failed || out->size > MAX_VERSION_SIZE ||
      !comes_before(scheme, version, buffer_span(out))) {
    out->size = 0;
  }
}
