/* What the family's tools accept of the versions that we do, and how they print
 * them. */
#include "family.h"

bool semver_lacks_leading_zeros(span identifiers) {
  while (!span_empty(identifiers)) {
    span identifier = semver_next_identifier(&identifiers);
    if (span_size(identifier) > 1 && *identifier.at == '0' &&
        text_is_digits(identifier)) {
      return false;
    }
  }
  return true;
}

bool semver_is_strict(span text) {
  struct semver version = semver_read(text);
  return ascii_digit(*text.at) &&
         numbers_count(version.numbers) == LEADING_PART_COUNT &&
         semver_lacks_leading_zeros(version.numbers) &&
         semver_lacks_leading_zeros(version.prerelease);
}

void semver_print_identifiers(struct buffer *out, char mark, span identifiers) {
  for (; !span_empty(identifiers); mark = '.') {
    span identifier = semver_next_identifier(&identifiers);
    buffer_add_char(out, mark);
    if (text_is_digits(identifier)) {
      number_write(out, identifier);
    } else {
      buffer_add_span(out, identifier);
    }
  }
}

void semver_print_without_build(struct buffer *out, span text) {
  struct semver version = semver_read(text);
  bool has_fourth =
      !number_is_zero(numbers_after(version.numbers, LEADING_PART_COUNT));
  numbers_write(out, version.numbers, LEADING_PART_COUNT + has_fourth, false);
  semver_print_identifiers(out, '-', version.prerelease);
}

void semver_print(struct buffer *out, span text) {
  span build = semver_read(text).build;
  semver_print_without_build(out, text);
  if (!span_empty(build)) buffer_add_char(out, '+');
  buffer_add_span(out, build);
}
