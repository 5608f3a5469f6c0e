#include "laws.h"

#include "../../ext/core/compare.h"
#include "../../ext/core/key.h"
#include "core_host.h"

void sample_open(struct sample *sample, const struct scheme *scheme,
                 span text) {
  *sample = (struct sample){.scheme = scheme, .text = exact_copy(text)};
  span trimmed = text_trim(sample->text);
  key_write_plainly(&sample->key, scheme, trimmed);
  sample->ordered = version_validity(scheme, trimmed) == ORDERED;
  if (sample->ordered) sample->bound = bound_at(scheme, trimmed, EDGE_BEFORE);
}

void sample_close(struct sample *sample) {
  free_copy(sample->text);
  buffer_free(&sample->key);
}

bool sample_agrees(const struct sample *sample) {
  char storage[48];
  struct buffer key = BUFFER_ON(storage);
  key_write(&key, sample->scheme, text_trim(sample->text));
  bool same =
      text_compare_bytes(buffer_span(&key), buffer_span(&sample->key)) == 0;
  buffer_free(&key);
  const struct scheme *scheme = sample->scheme;
  span text = sample->bound.text;
  return same && (!sample->ordered ||
                  version_is_release(scheme, text) ==
                      (scheme->quality(scheme, text) == QUALITY_RELEASE));
}

bool pair_agrees(const struct sample *a, const struct sample *b) {
  int expected = text_compare_bytes(buffer_span(&a->key), buffer_span(&b->key));
  int quick = compare_versions(a->scheme, a->text, b->text);
  int by_packed = a->ordered && b->ordered
                      ? compare_packed_numbers(a->bound.packed_numbers,
                                               b->bound.packed_numbers)
                      : 0;
  int ordered = a->ordered && b->ordered
                    ? compare_ordered(a->scheme, a->bound.text, b->bound.text)
                    : expected;
  return ORDER(quick, 0) == expected && ORDER(ordered, 0) == expected &&
         (by_packed == 0 || by_packed == expected);
}
