/* The results of the older algebra, which are aligned, in a native notation.
 * This text is frozen. version_range_format() has a writer of its own. */
#include "prerelease_write.h"

#include "../../range/pieces.h"

/* Write a bound, in the shorter way if it is just after a pre-release. */
static void write_term(struct buffer *out, span version, const char *sign,
                       const char *sign_if_just_over) {
  bool just_over = !semver_is_release(version) && text_cut(&version, ".0");
  buffer_add_string(out, just_over ? sign_if_just_over : sign);
  buffer_add_span(out, version);
}

/* Is `to` the next version of its kind after `from`? */
static bool is_single(struct buffer *out, span from, span to) {
  if (!semver_is_release(from)) {
    return text_cut(&to, ".0") && text_compare_bytes(from, to) == 0;
  }
  char storage[64];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, from);
  bool single = text_compare_bytes(buffer_span(&next), to) == 0;
  out->failed |= next.failed;
  buffer_free(&next);
  return single;
}

static void write_aligned(struct buffer *out,
                          const struct interval *alternative,
                          const char *both) {
  span from = alternative->lower.text;
  span to = alternative->upper.text;
  if (is_single(out, from, to)) {
    buffer_add_char(out, '=');
    buffer_add_span(out, from);
    return;
  }
  write_term(out, from, ">=", ">");
  if (span_empty(to)) return;
  buffer_add_string(out, both);
  write_term(out, to, "<", "<=");
}

/* Does an interval of pre-releases reach past one major and minor number? */
static bool is_endless(const struct interval *interval) {
  span lower = interval->lower.text;
  span upper = interval->upper.text;
  return bound_open(&interval->upper) ||
         number_compare(numbers_next(&lower), numbers_next(&upper)) != 0 ||
         number_compare(numbers_next(&lower), numbers_next(&upper)) != 0;
}

const char *prerelease_rule_write(struct buffer *out, struct range *range,
                                  const char *both, const char *either) {
  const struct intervals *prereleases = &range->prereleases;
  ASSERT(range->aligned);
  for (size_t i = 0; i < intervals_count(prereleases); i++) {
    if (!is_endless(intervals_at(prereleases, i))) continue;
    interval_write(out, intervals_at(prereleases, i));
    return "has the pre-releases of endlessly many numbers; try "
           "prereleases=all or notation=advisory";
  }
  struct intervals pieces = {0};
  struct intervals alternatives = {0};
  bool ok = true;
  for (size_t i = 0; ok && i < intervals_count(prereleases); i++) {
    ok = pieces_cut(&pieces, range, *intervals_at(prereleases, i), MAX_PIECES);
  }
  out->failed |= !ok || !pieces_join(&alternatives, range, &pieces);
  size_t count = intervals_count(&alternatives);
  for (size_t i = 0; i < count && out->size <= MAX_RANGE_SIZE; i++) {
    if (i > 0) buffer_add_string(out, either ? either : " || ");
    write_aligned(out, intervals_at(&alternatives, i), both);
  }
  intervals_free(&pieces);
  intervals_free(&alternatives);
  return count > 1 && !either ? "has a gap, and no alternatives" : NULL;
}
