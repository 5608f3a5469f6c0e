#include "series.h"

#include "../core/epoch_and_numbers.h"
#include "../core/parts.h"

/* These are the numbers that a scheme's step() must take: see scheme.h. */
bool series_is_stem(const struct scheme *scheme, span text) {
  struct dotted_room room;
  if (version_validity(scheme, text) == ORDERED) {
    return is_only_numbers(scheme, version_dotted(scheme, text, &room));
  }
  if (!is_only_numbers(scheme, text)) return false;
  span numbers = read_epoch_and_numbers(scheme, text).numbers;
  bool is_short = numbers_count(numbers) <= LEADING_PART_COUNT &&
                  text_length(text) == span_size(text);
  return is_short || !scheme->syntax || scheme->free_form;
}

/* A scheme's own ceiling may stop short of further numbers, and so of the end
 * of the series. That is then the floor of the next stem. */
static bool derive_series_end(struct range *range, span stem,
                              struct buffer *scratch, struct bound *end) {
  char ceiling_rank = range->scheme->ceiling_rank;
  if (ceiling_rank > RANK_NUMBER) {
    buffer_add_span(scratch, stem);
    buffer_add_string(scratch, CEILING_SUFFIX);
    return range_derive_bound(range, scratch, EDGE_CEILING, end);
  }
  number_write_next(scratch, stem);
  buffer_add_string(scratch, FLOOR_SUFFIX);
  if (!range_derive_bound(range, scratch, EDGE_FLOOR, end)) return false;
  end->as_ceiling = !ceiling_rank;
  return true;
}

bool series_interval(struct range *range, span stem, struct interval *series) {
  struct dotted_room room;
  stem = version_dotted(range->scheme, stem, &room);
  char storage[64];
  struct buffer scratch = BUFFER_ON(storage);
  buffer_add_span(&scratch, stem);
  buffer_add_string(&scratch, FLOOR_SUFFIX);
  bool ok = range_derive_bound(range, &scratch, EDGE_FLOOR, &series->lower) &&
            derive_series_end(range, stem, &scratch, &series->upper);
  buffer_free(&scratch);
  return ok;
}

/* The start of a version, from which its stems are made. */
struct stems {
  struct epoch_and_numbers leading;
  span numbers[MAX_PARTS]; /* major, minor and patch come first */
  bool as_written;         /* with any leading zeros */
};

/* Make the series of the first `count` numbers, with 0 for an absent one. */
static bool series_of_stem(struct range *set, const struct stems *stems,
                           size_t count, struct interval *series) {
  char storage[64];
  struct buffer stem = BUFFER_ON(storage);
  write_before_numbers(&stem, without_zero_epoch(stems->leading));
  for (size_t i = 0; i < count; i++) {
    if (i > 0) buffer_add_char(&stem, '.');
    if (stems->as_written && !span_empty(stems->numbers[i])) {
      buffer_add_span(&stem, stems->numbers[i]);
    } else {
      number_write(&stem, stems->numbers[i]);
    }
  }
  bool ok = !stem.failed && series_interval(set, buffer_span(&stem), series);
  buffer_free(&stem);
  return ok;
}

/* Where nothing is padded, 3 lies below the floor of 3.0. Its series then
 * starts at the floor of 3. Elsewhere the two have one series, and so one text.
 */
static bool padded_series(struct range *set, const struct stems *stems,
                          size_t count, struct interval *series) {
  size_t written = count;
  while (written > 1 && span_empty(stems->numbers[written - 1])) written--;
  if (!series_of_stem(set, stems, count, series)) return false;
  if (written == count) return true;
  struct interval unpadded;
  if (!series_of_stem(set, stems, written, &unpadded)) return false;
  if (bound_compare(&unpadded.lower, &series->lower) < 0) {
    series->lower = unpadded.lower;
  }
  return true;
}

bool series_of_version(struct range *set, const struct scheme *scheme,
                       span version, size_t count) {
  range_reset(set, scheme, DEFAULT_OPTIONS);
  set->is_set = true;
  if (version_validity(scheme, version) != ORDERED) return true;
  struct dotted_room room;
  version = version_dotted(scheme, version, &room);
  struct stems stems = {.leading = read_epoch_and_numbers(scheme, version)};
  if (span_empty(stems.leading.numbers)) return true;
  version_split(scheme, version, stems.numbers);

  /* In a few orders leading zeros count, and 1.02 is in no series of 1.2. */
  for (int attempt = 0; attempt < 2; attempt++) {
    stems.as_written = attempt > 0;
    struct interval series;
    if (!padded_series(set, &stems, count, &series)) return false;
    struct bound point = bound_at(scheme, version, EDGE_BEFORE);
    if (interval_holds(&series, &point)) {
      intervals_add(&set->intervals, &series);
      break;
    }
  }
  return !range_failed(set);
}
