/* SLS: three numbers and a suffix, all in ASCII. An orderable suffix is
 * [-rcN][-N-gHASH]; any other valid one is [-[a-z0-9-]+][.dirty]. */
#include "list.h"

#include "../core/number.h"
#include "../core/parts.h"

enum {
  SLS_CANDIDATE = '$',
  SLS_SUFFIX = '+', /* of a non-orderable version */
};

struct sls_version {
  span numbers[LEADING_PART_COUNT];
  span suffix;
  span rc, distance, hash; /* all empty unless it is orderable */
  bool orderable;
};

/* Consume ASCII digits, and lower-case letters up to `last` (0 for none). */
static span take_ascii(span *rest, char last) {
  span run = {rest->at, rest->at};
  while (run.end != rest->end &&
         (ascii_digit(*run.end) || (*run.end >= 'a' && *run.end <= last))) {
    run.end++;
  }
  rest->at = run.end;
  return run;
}

/* Fill in the parts of an orderable suffix, if that is what it is. */
static void read_suffix(struct sls_version *version) {
  span rest = version->suffix;
  span rc = {0};
  span distance = {0};
  span hash = {0};
  if (text_skip(&rest, "-rc")) {
    rc = take_ascii(&rest, 0);
    if (span_empty(rc)) return;
  }
  if (text_skip_char(&rest, '-')) {
    distance = take_ascii(&rest, 0);
    if (span_empty(distance) || !text_skip(&rest, "-g")) return;
    hash = take_ascii(&rest, 'f');
    if (span_empty(hash)) return;
  }
  if (!span_empty(rest)) return;
  version->rc = rc;
  version->distance = distance;
  version->hash = hash;
  version->orderable = true;
}

/* Take a text apart. Returns what was expected where `suffix` starts if it has
 * no three numbers, and else NULL. */
static const char *sls_read(span text, struct sls_version *version) {
  *version = (struct sls_version){.suffix = text};
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    if (i > 0 && !text_skip_char(&version->suffix, '.')) return "'.'";
    version->numbers[i] = take_ascii(&version->suffix, 0);
    if (span_empty(version->numbers[i])) return "a digit";
  }
  read_suffix(version);
  return NULL;
}

/* Consume a non-orderable suffix. Returns what was expected instead, or NULL.
 */
static const char *skip_description(span *rest) {
  const char *expected = "'-', '.dirty' or the end";
  if (text_skip_char(rest, '-')) {
    const char *start = rest->at;
    do take_ascii(rest, 'z');
    while (text_skip_char(rest, '-'));
    if (rest->at == start) return "a-z, 0-9 or '-'";
    expected = "a-z, 0-9, '-', '.dirty' or the end";
  }
  if (text_skip(rest, ".dirty")) expected = "the end";
  return span_empty(*rest) ? NULL : expected;
}

static enum standing sls_check(const struct scheme *scheme, span text,
                               struct flaw *flaw) {
  (void)scheme;
  struct sls_version version;
  const char *expected = sls_read(text, &version);
  if (version.orderable) return ORDERED;
  if (!expected) expected = skip_description(&version.suffix);
  *flaw = (struct flaw){version.suffix.at, expected};
  return expected ? INVALID : UNORDERED;
}

/* A candidate is under its release, and a distance is over what it counts from.
 * The hash has no token. */
static bool sls_step(struct stream *stream) {
  struct sls_version version;
  sls_read(stream->text, &version);
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    push_number(stream, version.numbers[i]);
  }
  if (!version.orderable) push_word(stream, SLS_SUFFIX, version.suffix, false);
  if (!span_empty(version.rc)) {
    push_mark(stream, SLS_CANDIDATE);
    push_number(stream, version.rc);
  }
  if (!span_empty(version.distance)) push_number(stream, version.distance);
  return false;
}

/* A hash is one word, with its `g`. */
static void sls_items(const struct scheme *scheme, span text,
                      struct buffer *items) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  const char *g = span_empty(version.hash) ? text.end : version.hash.at - 1;
  span hash = {g, text.end};
  items_add_runs(items, (span){text.at, g}, 0);
  if (!span_empty(hash)) item_add(items, (struct item){hash, hash, false, 0});
}

enum {
  SLS_RC = LEADING_PART_COUNT,
  SLS_DISTANCE,
  SLS_HASH,
  SLS_TYPE,
};

static const struct part sls_parts[] = {
    LEADING_PARTS,
    [SLS_RC] = {.name = "rc", .numeric = true},
    [SLS_DISTANCE] = {.name = "distance", .numeric = true},
    [SLS_HASH] = {.name = "hash"},
    [SLS_TYPE] = {.name = "type"},
    {0},
};

static const char *sls_type(const struct sls_version *version) {
  bool snapshot = !span_empty(version->hash);
  if (!version->orderable) return "non_orderable";
  if (!span_empty(version->rc)) return snapshot ? "rc_snapshot" : "rc";
  return snapshot ? "release_snapshot" : "release";
}

static void sls_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  values[SLS_RC] = version.rc;
  values[SLS_DISTANCE] = version.distance;
  values[SLS_HASH] = version.hash;
  values[SLS_TYPE] = span_from(sls_type(&version));
}

static enum quality sls_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  struct sls_version version;
  sls_read(text, &version);
  if (!span_empty(version.hash)) return QUALITY_SNAPSHOT;
  return span_empty(version.rc) ? QUALITY_RELEASE : QUALITY_RC;
}

/* The matcher 1.2.x is [1.2.0,1.3.0-rc0): no version of 1.3.0 is under rc0. */
static bool sls_matcher(span text, struct buffer *lower, struct buffer *upper) {
  span rest = text;
  if (text_skip(&rest, "x.x.x") && span_empty(rest)) {
    buffer_add_string(lower, "0.0.0");
    return true;
  }
  bool has_minor = !text_cut(&text, ".x.x");
  if (has_minor && !text_cut(&text, ".x")) return false;
  rest = text;
  bool fits = !span_empty(take_ascii(&rest, 0));
  if (has_minor) {
    fits =
        fits && text_skip_char(&rest, '.') && !span_empty(take_ascii(&rest, 0));
  }
  if (!fits || !span_empty(rest)) return false;

  const char *zeros = has_minor ? ".0" : ".0.0";
  buffer_add_span(lower, text);
  buffer_add_string(lower, zeros);
  number_write_next(upper, text);
  buffer_add_string(upper, zeros);
  buffer_add_string(upper, "-rc0");
  return true;
}

PRIVATE_DATA const struct scheme sls_scheme = {
    .name = "SLS",
    .check = sls_check,
    .step = sls_step,
    .items = sls_items,
    .parts = sls_parts,
    .split = sls_split,
    .quality = sls_quality,
    .ranges.bound_numbers = 3,
    .ranges.wildcard = sls_matcher,
    .ranges.wildcard_places = WILDCARD_ALONE | WILDCARD_UPPER,
    .ranges.wildcard_releases_only = true,
};
