#include "set_text.h"

#include "brackets.h"
#include "parse.h"
#include "series.h"
#include "tidy.h"

span set_text_name(span text) {
  if (!memchr(text.at, '{', span_size(text))) return span_of(text.at, 0);
  text_cut_after_last(&text, '{');
  return text_trim(text);
}

/* Why a version can't stand in a set as it is, or NULL. */
static const char *needs_escapes(const struct scheme *scheme, span version) {
  const struct notation *own = scheme->notation;
  const char *reason = own->foreign_bound ? own->foreign_bound(version) : NULL;
  for (; !reason && !span_empty(version); version.at++) {
    if (char_in((unsigned char)*version.at, "%;{}")) {
      reason = "has one of %;{}, and so needs % escapes";
    }
  }
  return reason;
}

/* Replace a bound's version by the text that it stands for. */
static bool unescape_version(struct parser *parser, span *version) {
  span written = *version;
  if (!text_has(written, "%")) {
    const char *reason = needs_escapes(parser->range->scheme, written);
    return !reason || refuse_word(parser, written, reason);
  }
  if (!buffer_add_percent_decoded(&parser->derived, written)) {
    return refuse_word(parser, written, "has a bad % escape");
  }
  if (!arena_take(&parser->range->derived, &parser->derived, version)) {
    return problem_no_memory(parser->problem);
  }
  if (span_size(text_trim(*version)) == span_size(*version)) return true;
  return refuse_word(parser, written, "has white space around it");
}

/* Make the floor or the ceiling of a version, or of the stem of a series. */
static bool read_floor_or_ceiling(struct parser *parser, span version,
                                  enum edge edge, struct bound *bound) {
  const struct scheme *scheme = parser->range->scheme;
  bool is_stem = series_is_stem(scheme, version);
  if (!is_stem && !operand_bound(parser, version, EDGE_BEFORE, bound)) {
    return false;
  }
  buffer_add_span(&parser->derived, version);
  buffer_add_string(&parser->derived,
                    edge == EDGE_FLOOR ? FLOOR_SUFFIX : CEILING_SUFFIX);
  if (!operand_derive(parser, edge, bound)) return false;
  if (edge == EDGE_FLOOR || scheme->ceiling_rank) return true;

  struct interval series;
  if (is_stem && !series_interval(parser->range, version, &series)) {
    return problem_no_memory(parser->problem);
  }
  if (!is_stem || interval_empty(&series)) {
    return refuse_word(parser, version, "starts no series, so has no ceiling");
  }
  *bound = series.upper;
  return true;
}

static bool set_operand(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  span version = word;
  enum edge edge = text_cut(&version, FLOOR_SUFFIX)     ? EDGE_FLOOR
                   : text_cut(&version, CEILING_SUFFIX) ? EDGE_CEILING
                                                        : EDGE_BEFORE;
  if (span_empty(version)) return refuse_word(parser, word, "has no version");
  if (!unescape_version(parser, &version)) return false;
  if (edge == EDGE_BEFORE) {
    return operand_read(parser, version, place, interval);
  }
  if (place == PLACE_EQUAL) {
    return refuse_word(parser, word, "is not a version but a bound");
  }
  return read_floor_or_ceiling(parser, version, edge,
                               place_is_lower(place) ? &interval->lower
                                                     : &interval->upper);
}

static bool parse_set_list(struct parser *parser, span list) {
  parser->rest = text_trim(list);
  return span_empty(parser->rest) || parse_brackets(parser);
}

/* Brackets go into the range's first list. So the pre-releases are read first,
 * and moved out of the way. */
static bool parse_set(struct parser *parser) {
  static const struct notation set_notation = {.operand = set_operand};
  struct range *set = parser->range;
  parser->notation = &set_notation;
  set->is_set = true;

  span name = parser->text;
  span prereleases = text_cut_after_last(&name, '{');
  if (!text_cut(&prereleases, "}")) {
    return refuse_at(parser, "the set is unclosed: expected }",
                     parser->text.end);
  }
  span releases;
  set->split = text_take_before(&prereleases, ";", &releases);
  if (!parse_set_list(parser, prereleases)) return false;
  intervals_add_all(&set->prereleases, &set->intervals);
  intervals_clear(&set->intervals);
  if (!parse_set_list(parser, releases)) return false;
  if (set->form != FORM_UNION && (set->split || range_empty(set))) {
    set->form = FORM_OTHER;
  }
  return true;
}

bool set_parse(struct range *set, const struct scheme *scheme,
               struct options options, span text, struct problem *problem) {
  return range_parse_with(parse_set, set, scheme, options, text, problem);
}

static void write_set_bound(struct buffer *out, const struct bound *bound) {
  if (bound_open(bound)) return;
  span version = bound_version(bound);
  if (!needs_escapes(bound->scheme, version)) {
    bound_write(out, bound);
    return;
  }
  buffer_add_percent_encoded(out, version, "._-");
  buffer_add_span(out, (span){version.end, bound->text.end});
}

/* Returns false, and stops, at a bound or a text that is too long. */
static bool write_set_list(struct buffer *out, const struct intervals *list) {
  for (size_t i = 0; i < intervals_count(list); i++) {
    const struct interval *interval = intervals_at(list, i);
    if (i > 0) buffer_add_char(out, ',');
    interval_write_with(out, interval, write_set_bound);
    if (span_size(interval->lower.text) > MAX_VERSION_SIZE ||
        span_size(interval->upper.text) > MAX_VERSION_SIZE ||
        out->size > MAX_RANGE_SIZE) {
      return false;
    }
  }
  return true;
}

bool set_write(struct buffer *out, struct range *set, struct problem *problem) {
  if (!range_tidy(set)) return problem_no_memory(problem);
  buffer_add_string(out, set->scheme->name);
  buffer_add_char(out, '{');
  bool fits = write_set_list(out, &set->intervals);
  if (set->split) buffer_add_char(out, ';');
  fits = fits && write_set_list(out, &set->prereleases);
  buffer_add_char(out, '}');
  if (out->failed) return problem_no_memory(problem);
  if (fits && out->size <= MAX_RANGE_SIZE) return true;
  return problem_set(
      problem,
      "the set %s is too long: the limit is %d bytes, and %d for "
      "a bound",
      quoted(buffer_span(out)).text, MAX_RANGE_SIZE, MAX_VERSION_SIZE);
}
