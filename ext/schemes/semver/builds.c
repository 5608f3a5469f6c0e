#include "builds.h"

#include "../../core/compare.h"

/* A build sorts after the end, and before any further identifier. */
enum {
  BUILD_RANK = '+',
  ABOVE_BUILDS_RANK = '{',
};

/* The states of a stream. */
enum {
  BEFORE_NUMBERS,
  AFTER_NUMBERS,
  AMONG_IDENTIFIERS,
};

static void push_identifier(struct stream *stream) {
  span *rest = &stream->rest;
  span identifier = span_of(rest->at, 0);
  while (!span_empty(*rest) && *rest->at != '.' && *rest->at != '+') {
    identifier.end = ++rest->at;
  }
  text_skip_char(rest, '.');
  semver_push_identifier(stream, identifier);
}

bool builds_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (stream->state == BEFORE_NUMBERS) {
    span numbers = semver_read(*rest).numbers;
    rest->at = numbers.end;
    for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
      push_number(stream, numbers_next(&numbers));
    }
    stream->state = AFTER_NUMBERS;
    return !span_empty(*rest);
  }
  if (text_skip_char(rest, '+')) {
    push_mark(stream, BUILD_RANK);
    if (span_empty(*rest)) push_mark(stream, ABOVE_BUILDS_RANK);
  } else if (stream->state == AMONG_IDENTIFIERS) {
    push_identifier(stream);
  } else if (!span_empty(*rest)) {
    text_skip_char(rest, '-');
    push_mark(stream, SEMVER_LOWER);
  }
  stream->state = AMONG_IDENTIFIERS;
  return !span_empty(*rest);
}

/* The numbers are read straight from the text. */
int builds_compare(const struct scheme *scheme, span a, span b) {
  text_skip_letter(&a, 'v');
  text_skip_letter(&b, 'v');
  int order = numbers_take_and_compare(&a, &b);
  if (order != 0 || text_same(a, b)) return order;
  return compare_rests(scheme, a, b, AFTER_NUMBERS);
}

void builds_print(struct buffer *out, span text) {
  semver_print_without_build(out, text);
  semver_print_identifiers(out, '+', semver_read(text).build);
}
