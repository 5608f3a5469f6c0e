/* GO: SEMVER that knows pseudo-versions, and whose bare version is a minimum.
 */
#include "family.h"

#include "../list.h"

#define TIMESTAMP_DIGITS 14

enum {
  GO_TIMESTAMP = SEMVER_PART_COUNT,
  GO_HASH,
};

static const struct part go_parts[] = {
    SEMVER_PARTS,
    [GO_TIMESTAMP] = {.name = "timestamp", .weak = true},
    [GO_HASH] = {.name = "hash", .weak = true},
    {0},
};

struct pseudo {
  span timestamp, hash; /* empty unless it is a pseudo-version */
};

/* vX.0.0-TIMESTAMP-HASH, or vX.Y.Z-[...]0.TIMESTAMP-HASH. */
static struct pseudo read_pseudo(span text) {
  struct semver version = semver_read(text);
  span before = {0};
  span last = {0};
  while (!span_empty(version.prerelease)) {
    before = last;
    last = semver_next_identifier(&version.prerelease);
  }
  bool based = numbers_count(version.numbers) == LEADING_PART_COUNT;
  numbers_next(&version.numbers);
  based = based && (span_empty(before)
                        ? numbers_compare(version.numbers, span_none()) == 0
                        : text_is(before, "0"));

  struct pseudo pseudo = {.timestamp = text_take(&last, CHAR_DIGIT)};
  bool stamped = span_size(pseudo.timestamp) == TIMESTAMP_DIGITS &&
                 text_skip_char(&last, '-');
  pseudo.hash = text_take(&last, CHAR_LETTER | CHAR_DIGIT);
  bool fits = based && stamped && !span_empty(pseudo.hash) && span_empty(last);
  return fits ? pseudo : (struct pseudo){0};
}

static void go_split(const struct scheme *scheme, span text, span *values) {
  struct pseudo pseudo = read_pseudo(text);
  semver_split(scheme, text, values);
  values[GO_TIMESTAMP] = pseudo.timestamp;
  values[GO_HASH] = pseudo.hash;
}

static enum quality go_quality(const struct scheme *scheme, span text) {
  return span_empty(read_pseudo(text).hash) ? semver_quality(scheme, text)
                                            : QUALITY_SNAPSHOT;
}

/* Go needs the v. It takes v1 and v1.2 too, if nothing follows. */
static bool go_is_strict(span text) {
  return text_skip_char(&text, 'v') &&
         (numbers_only(text) ? semver_lacks_leading_zeros(text)
                             : semver_is_strict(text));
}

/* This is the only build that a module's version keeps. */
static void go_print(struct buffer *out, span text) {
  buffer_add_char(out, 'v');
  semver_print_without_build(out, text);
  if (text_cut(&text, "+incompatible")) buffer_add_string(out, "+incompatible");
}

static void go_normalize(struct buffer *out, span version, size_t least) {
  buffer_add_char(out, 'v');
  semver_normalize(out, version, least);
}

/* A bare version is the minimum of a go.mod, and each comparison is a query of
 * `go get`. */
static const struct style go_style = {
    SIGN_TERMS(""), .lone_lower = {"%v", ">%v"}, .pin = "=%v",
    .both = ", ",   .normalizes = true,          .floor = "-0",
};

static const struct notation go_notation = {
    .style = &go_style,
    SEMVER_NOTATION,
    .normalize = go_normalize,
    .widen_bare = widen_to_minimum,
    .bare_is_hard = true,
};

PRIVATE_DATA const struct scheme go_scheme = {
    .name = "GO",
    .types = {"golang"},
    .tool_selects_least = true,
    SEMVER_ORDER,
    .syntax = &semver_syntax,
    .parts = go_parts,
    .split = go_split,
    .quality = go_quality,
    .is_strict = go_is_strict,
    .print = go_print,
    .notation = &go_notation,
};
