/* Writing an aligned range in a native notation.
 *
 * An alternative holds the releases between its two terms, and pre-releases
 * only of the numbers that those name. So the pre-releases are cut into pieces
 * of one number each, and a piece joins an interval of releases that it
 * touches. */
#include "prerelease_write.h"

#include "../../core/compare.h"

/* A interval of versions from one up to another, which is empty if it is open.
 * A piece that reaches the release of its numbers ends at that. */
struct text_interval {
  span from, to;
};

struct writer {
  struct buffer *out;
  const char *both, *either;
  size_t written;
  struct text_interval pending; /* it may still grow */
  size_t next_release; /* the first interval of releases still to come */
  struct arena texts;
};

/* Write a bound, in the shorter way if it is just after a pre-release. */
static void write_term(struct buffer *out, span version, const char *sign,
                       const char *sign_if_just_over) {
  bool just_over = !semver_is_release(version) && text_cut(&version, ".0");
  buffer_add_string(out, just_over ? sign_if_just_over : sign);
  buffer_add_span(out, version);
}

/* Does the interval hold one version? */
static bool is_single(const struct writer *writer,
                      struct text_interval interval) {
  if (!semver_is_release(interval.from)) {
    return text_cut(&interval.to, ".0") &&
           text_compare_bytes(interval.from, interval.to) == 0;
  }
  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, interval.from);
  bool single = text_compare_bytes(buffer_span(&next), interval.to) == 0;
  writer->out->failed |= next.failed;
  buffer_free(&next);
  return single;
}

static void flush_pending(struct writer *writer) {
  struct text_interval interval = writer->pending;
  if (span_empty(interval.from)) return;
  if (writer->written++ > 0) {
    buffer_add_string(writer->out, writer->either ? writer->either : " || ");
  }
  if (is_single(writer, interval)) {
    buffer_add_char(writer->out, '=');
    buffer_add_span(writer->out, interval.from);
    return;
  }
  write_term(writer->out, interval.from, ">=", ">");
  if (span_empty(interval.to)) return;
  buffer_add_string(writer->out, writer->both);
  write_term(writer->out, interval.to, "<", "<=");
}

static bool is_release_text(span version) {
  return !span_empty(version) && semver_is_release(version);
}

/* Join releases to the pre-releases that end where they start, as in >=1.2.0-a
 * <2.0.0. */
static void add_releases(struct writer *writer, struct text_interval releases) {
  if (!is_release_text(writer->pending.to) ||
      text_compare_bytes(writer->pending.to, releases.from) != 0) {
    flush_pending(writer);
    writer->pending.from = releases.from;
  }
  writer->pending.to = releases.to;
}

/* Join pre-releases to the releases before them where one alternative can say
 * both, as in >=1.0.0 <1.2.0-b. The pre-releases must start at -0, and end at a
 * pre-release, which names them. */
static void add_piece(struct writer *writer, struct text_interval piece) {
  span numbers = piece.from;
  if (is_release_text(piece.to) || !text_cut(&numbers, "-0") ||
      !is_release_text(numbers) ||
      text_compare_bytes(writer->pending.to, numbers) != 0) {
    flush_pending(writer);
    writer->pending.from = piece.from;
  }
  writer->pending.to = piece.to;
}

/* Add the intervals of releases that start before some numbers, or with NULL
 * all of them. */
static void add_releases_before(struct writer *writer,
                                const struct range *range,
                                const span *numbers) {
  for (; writer->next_release < range_count(range); writer->next_release++) {
    const struct interval *next = range_interval(range, writer->next_release);
    if (numbers && numbers_compare(next->lower.text, *numbers) >= 0) return;
    add_releases(writer,
                 (struct text_interval){next->lower.text, next->upper.text});
  }
}

/* Move to the least pre-release of the next numbers. */
static bool step_to_next_numbers(struct writer *writer, span *from) {
  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, semver_read(*from).numbers);
  buffer_add_string(&next, "-0");
  writer->out->failed |= !arena_take(&writer->texts, &next, from);
  buffer_free(&next);
  return !writer->out->failed;
}

/* Add the pieces of an interval of pre-releases, until the text is too long. */
static void add_pieces(struct writer *writer, const struct range *range,
                       const struct interval *interval) {
  span from = interval->lower.text;
  span end = interval->upper.text;
  while (writer->out->size <= MAX_RANGE_SIZE &&
         compare_versions(range->scheme, from, end) < 0) {
    span numbers = semver_read(from).numbers;
    bool last = numbers_compare(numbers, semver_read(end).numbers) == 0;
    add_releases_before(writer, range, &numbers);
    add_piece(writer, (struct text_interval){from, last ? end : numbers});
    if (!step_to_next_numbers(writer, &from)) return;
  }
}

/* Does an interval of pre-releases reach past one major and minor number? */
static bool is_endless(const struct interval *interval) {
  span lower = interval->lower.text;
  span upper = interval->upper.text;
  return bound_open(&interval->upper) ||
         number_compare(numbers_next(&lower), numbers_next(&upper)) != 0 ||
         number_compare(numbers_next(&lower), numbers_next(&upper)) != 0;
}

const char *prerelease_rule_write(struct buffer *out, const struct range *range,
                                  const char *both, const char *either) {
  const struct intervals *prereleases = &range->prereleases;
  ASSERT(prereleases->order == INTERVALS_MERGED);
  ASSERT(range->intervals.order == INTERVALS_MERGED);
  for (size_t i = 0; i < intervals_count(prereleases); i++) {
    if (!is_endless(intervals_at(prereleases, i))) continue;
    interval_write(out, intervals_at(prereleases, i));
    return "has the pre-releases of endlessly many numbers; try "
           "prereleases=all or notation=advisory";
  }
  struct writer writer = {.out = out, .both = both, .either = either};
  for (size_t i = 0; i < intervals_count(prereleases); i++) {
    add_pieces(&writer, range, intervals_at(prereleases, i));
  }
  add_releases_before(&writer, range, NULL);
  flush_pending(&writer);
  arena_free(&writer.texts);
  return writer.written > 1 && !either ? "has a gap, and no alternatives"
                                       : NULL;
}
