#include "rangify.h"

#include "../core/epoch_and_numbers.h"
#include "kind.h"
#include "notation.h"
#include "parse.h"

void rangify_series(struct buffer *out, const struct scheme *scheme,
                    span version, bool upper, size_t least) {
  struct dotted_room room;
  struct epoch_and_numbers leading =
      read_dotted_numbers(scheme, version, &room);
  write_before_numbers(out, leading);
  size_t count = numbers_count(leading.numbers) < 2 ? 1 : 2;
  numbers_write(out, leading.numbers, count, upper);
  for (; count < least; count++) buffer_add_string(out, ".0");
}

static void write_series(struct buffer *out, const struct scheme *scheme,
                         span version, bool upper, const char *suffix) {
  if (scheme->notation->series) {
    scheme->notation->series(out, scheme, version, upper);
  } else {
    rangify_series(out, scheme, version, upper, 1);
  }
  buffer_add_string(out, suffix);
}

/* Fill a buffer with the range around a version, whose derived bounds end with
 * the suffix. Leaves it empty, and false, if the scheme refuses that range. */
static bool write_around(struct buffer *out, const struct scheme *scheme,
                         span version, bool narrow, const char *suffix) {
  buffer_add_char(out, '[');
  if (!narrow || text_is(version, "0")) { /* 0 may need another spelling */
    write_series(out, scheme, version, false, suffix);
  } else if (scheme->notation->spell_bound) {
    scheme->notation->spell_bound(out, version);
  } else {
    buffer_add_span(out, version);
  }
  buffer_add_char(out, ',');
  write_series(out, scheme, version, true, suffix);
  span written = buffer_span(out);
  buffer_add_char(out, text_cut(&written, CEILING_SUFFIX) ? ']' : ')');

  struct range range = {0};
  struct problem problem = {0};
  bool ok =
      range_parse(&range, scheme, DEFAULT_OPTIONS, buffer_span(out), &problem);
  range_free(&range);
  if (!ok) {
    out->size = 0;
    out->failed |= problem.no_memory;
  }
  return ok;
}

void rangify_version(struct buffer *out, const struct scheme *scheme,
                     span version, bool narrow) {
  if (version_validity(scheme, version) == INVALID) return;
  struct dotted_room room;
  if (span_empty(read_dotted_numbers(scheme, version, &room).numbers)) return;
  /* A user's grammar may refuse a bound that is only numbers. Floors are always
   * accepted. */
  if (!write_around(out, scheme, version, narrow, "")) {
    write_around(out, scheme, version, narrow, FLOOR_SUFFIX);
  }
}

/* Was a text that does not parse as a range meant as one, not as a version? */
static bool meant_as_range(const struct scheme *scheme, span text) {
  if (span_empty(text)) return false;
  if (char_in((unsigned char)*text.at, "[](<=>")) return true;
  if (version_validity(scheme, text) == INVALID) return false;
  return *text.at == '~' || *text.at == '^' || text_has(text, ",") ||
         text_has(text, "|") || text_has(text, "*") || text_has(text, "${") ||
         text_has(text, " - ");
}

bool rangify_subject(const struct scheme *scheme, span text,
                     const struct range *range, const struct problem *problem,
                     span *version) {
  if (!range && (problem->no_memory || meant_as_range(scheme, text) ||
                 span_size(text) > MAX_VERSION_SIZE)) {
    return false;
  }
  if (!range || range->form == FORM_BARE) {
    *version = text;
  } else if (range_is_hard(range)) {
    *version = range_interval(range, 0)->lower.text;
  } else {
    *version = span_none();
  }
  return true;
}
