#include "rangify.h"

#include "../base/number.h"
#include "parse.h"

/* Add a version's major and minor number, if it has both, or else its major.
 * The last is raised by 1 for the upper bound. Zeros make it a valid bound. */
static void write_series(struct buffer *out, const struct scheme *scheme,
                         span version, bool upper) {
  span numbers = numbers_leading(version);
  span last = numbers_next(&numbers);
  size_t written = 1;
  if (!span_empty(numbers)) {
    number_write(out, last);
    buffer_add_char(out, '.');
    last = numbers_next(&numbers);
    written++;
  }
  if (upper) {
    number_write_next(out, last);
  } else {
    number_write(out, last);
  }
  for (; written < scheme->ranges.bound_numbers; written++) {
    buffer_add_string(out, ".0");
  }
}

/* Fill a buffer with the range around a version, whose derived bounds end with
 * the suffix. Leaves it empty, and false, if the scheme refuses that range. */
static bool write_around(struct buffer *out, const struct scheme *scheme,
                         span version, bool narrow, const char *suffix) {
  buffer_add_char(out, '[');
  if (narrow) {
    buffer_add_span(out, version);
  } else {
    write_series(out, scheme, version, false);
    buffer_add_string(out, suffix);
  }
  buffer_add_char(out, ',');
  write_series(out, scheme, version, true);
  buffer_add_string(out, suffix);
  buffer_add_char(out, ')');

  struct range range = {0};
  struct problem problem;
  bool ok =
      range_parse(&range, scheme, DEFAULT_OPTIONS, buffer_span(out), &problem);
  range_free(&range);
  if (!ok) {
    out->size = 0;
    out->failed |= problem.no_memory;
  }
  return ok;
}

static void rangify_version(struct buffer *out, const struct scheme *scheme,
                            span version, bool narrow) {
  if (!text_starts(version, CHAR_DIGIT)) return;
  if (version_standing(scheme, version) == INVALID) return;
  /* A grammar may demand more than numbers. It still takes floors. */
  if (!write_around(out, scheme, version, narrow, "")) {
    write_around(out, scheme, version, narrow, FLOOR_SUFFIX);
  }
}

/* Was a text that does not parse as a range meant as one, not as a version? */
static bool meant_as_range(const struct scheme *scheme, span text) {
  if (span_empty(text)) return false;
  if (char_in((unsigned char)*text.at, "[](<=>")) return true;
  if (version_standing(scheme, text) == INVALID) return false;
  return *text.at == '~' || *text.at == '^' || text_has(text, ",") ||
         text_has(text, "|") || text_has(text, "*") || text_has(text, "${") ||
         text_has(text, " - ");
}

bool rangify(struct buffer *out, const struct scheme *scheme, span text,
             bool narrow, struct problem *problem) {
  struct range range = {0};
  bool ok = true;
  if (!range_parse(&range, scheme, DEFAULT_OPTIONS, text, problem)) {
    ok = !problem->no_memory && !meant_as_range(scheme, text) &&
         span_size(text) <= MAX_VERSION_SIZE;
    if (ok) rangify_version(out, scheme, text, narrow);
  } else if (range.form == FORM_BARE ||
             (range.form == FORM_INTERVAL &&
              interval_pinned(range_interval(&range, 0)))) {
    rangify_version(out, scheme, range_interval(&range, 0)->lower.text, narrow);
  } else {
    buffer_add_span(out, text);
  }
  range_free(&range);
  return ok && (!out->failed || problem_no_memory(problem));
}

/* Is the interval like [1.0,1.1): plain numbers, with the last one up by 1? */
static bool interval_fuzzy(const struct interval *interval) {
  span lower = interval->lower.text;
  span upper = interval->upper.text;
  if (interval->lower.edge != EDGE_BEFORE ||
      interval->upper.edge != EDGE_BEFORE || !numbers_only(lower) ||
      !numbers_only(upper)) {
    return false;
  }
  span low = numbers_next(&lower);
  span high = numbers_next(&upper);
  while (!span_empty(lower) && !span_empty(upper)) {
    if (number_compare(low, high) != 0) return false;
    low = numbers_next(&lower);
    high = numbers_next(&upper);
  }
  /* Room for any bound and a carry, so the buffer never grows. */
  char storage[MAX_VERSION_SIZE + 1];
  struct buffer next = BUFFER_ON(storage);
  number_write_next(&next, low);
  return span_empty(lower) && span_empty(upper) &&
         number_compare(buffer_span(&next), high) == 0;
}

const char *range_kind(const struct range *range) {
  if (range->form == FORM_BARE) return "soft";
  if (range->form == FORM_WILDCARD) return "wildcard";
  if (range->form == FORM_UNION) return "intervals";
  const struct interval *interval = range_interval(range, 0);
  if (interval_pinned(interval)) return "hard";
  return interval_fuzzy(interval) ? "fuzzy" : "range";
}
