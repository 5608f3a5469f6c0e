#include "operand.h"

#include "foreign_syntax.h"

const struct comparators *comparators_of(const struct parser *parser) {
  static const struct comparator by_order[] = {COMPARATORS_BY(NULL)};
  static const struct comparators common = {.list = by_order,
                                            .names = "<, <=, =, >= or >"};
  const struct comparators *own = parser->notation->comparators;
  return own ? own : &common;
}

const struct comparator *comparator_take(const struct parser *parser,
                                         span *text) {
  const struct comparator *entry = comparators_of(parser)->list;
  char first = byte_at(*text, 0);
  for (; entry->sign; entry++) {
    if (*entry->sign == first && text_skip(text, entry->sign)) return entry;
  }
  return NULL;
}

/* May a word of a fit size bound this range? */
static bool check_bound(const struct parser *parser, span word) {
  const struct range *range = parser->range;
  enum validity validity = version_validity(range->scheme, word);
  const char *(*foreign_syntax)(span) = validity == INVALID
                                            ? foreign_syntax_in_bound
                                            : parser->notation->foreign_bound;
  const char *reason = foreign_syntax ? foreign_syntax(word) : NULL;
  if (reason) return refuse_word(parser, word, reason);
  if (validity == UNORDERED) {
    return refuse_word(parser, word, "is not orderable");
  }
  if (validity == INVALID) {
    refuse_word(parser, word, "is not a version: ");
    return version_explain(range->scheme, word, parser->problem);
  }
  if (range->options.snapshots == SNAPSHOTS_REJECT &&
      range->form != FORM_BARE && !range->is_set &&
      range->scheme->quality(range->scheme, word) == QUALITY_SNAPSHOT) {
    return refuse_word(parser, word, "is a snapshot, under snapshots=reject");
  }
  return true;
}

bool operand_bound(const struct parser *parser, span word, enum edge edge,
                   struct bound *bound) {
  if (span_size(word) > MAX_VERSION_SIZE) {
    refuse_word(parser, word, "is too long");
    return problem_add(parser->problem, ": the limit is %d bytes",
                       MAX_VERSION_SIZE);
  }
  const struct scheme *scheme = parser->range->scheme;
  /* Most bounds are just a few numbers. Packing them shows that, and where any
   * text is a version, there is then nothing left to check. */
  if (scheme->fast.by_packed_numbers && !scheme->check &&
      edge != EDGE_CEILING) {
    span rest = word;
    *bound = (struct bound){scheme, word, edge,
                            .packed_numbers = take_packed_numbers(&rest)};
    if (span_empty(rest)) return true;
  } else {
    *bound = bound_at(scheme, word, edge);
  }
  return !bound_is_version(bound) || check_bound(parser, word);
}

bool operand_derive(struct parser *parser, enum edge edge,
                    struct bound *bound) {
  span word;
  if (!arena_take(&parser->range->derived, &parser->derived, &word)) {
    return problem_no_memory(parser->problem);
  }
  parser->derived_too_long = span_size(word) > MAX_VERSION_SIZE;
  bool ok = operand_bound(parser, word, edge, bound);
  bound->computed = true;
  return ok;
}

void operand_note_written(const struct parser *parser, struct bound *bound) {
  struct range *range = parser->range;
  bound->computed = false;
  if (range->options.note_prereleases && !range->is_set &&
      !version_is_release(range->scheme, bound->text)) {
    range->names_prerelease = true;
  }
}

bool operand_written(const struct parser *parser, span word, enum edge edge,
                     struct bound *bound) {
  if (!operand_bound(parser, word, edge, bound)) return false;
  operand_note_written(parser, bound);
  return true;
}

bool operand_derive_floor(struct parser *parser, span version, bool next,
                          struct bound *bound) {
  if (next) {
    number_write_next(&parser->derived, version);
  } else {
    buffer_add_span(&parser->derived, version);
  }
  buffer_add_string(&parser->derived, FLOOR_SUFFIX);
  return operand_derive(parser, EDGE_FLOOR, bound);
}

span operand_before_suffix(const struct parser *parser, span word,
                           const char *suffix) {
  bool fits = parser->bracketed && text_cut(&word, suffix) &&
              version_validity(parser->range->scheme, word) == ORDERED;
  return fits ? word : span_of(word.at, 0);
}

bool operand_between(const struct parser *parser, span word, enum edge edge,
                     enum place place, struct interval *interval) {
  struct bound bound;
  if (!operand_bound(parser, word, edge, &bound)) return false;
  if (!place_is_upper(place)) interval->lower = bound;
  if (!place_is_lower(place)) interval->upper = bound;
  return true;
}

bool operand_with_floors(struct parser *parser, span word, enum place place,
                         struct interval *interval) {
  if (!span_empty(operand_before_suffix(parser, word, FLOOR_SUFFIX))) {
    return operand_between(parser, word, EDGE_FLOOR, place, interval);
  }
  if (parser->range->scheme->ceiling_rank &&
      !span_empty(operand_before_suffix(parser, word, CEILING_SUFFIX))) {
    return operand_between(parser, word, EDGE_CEILING, place, interval);
  }
  return operand_read(parser, word, place, interval);
}

bool widen_to_minimum(struct parser *parser, struct interval *interval) {
  interval->upper = interval_everything(parser->range->scheme).upper;
  return true;
}

bool operand_check_bare(const struct parser *parser, span word) {
  const struct notation *notation = parser->notation;
  const char *reason =
      notation->foreign_bare ? notation->foreign_bare(word) : NULL;
  if (!reason) return true;
  return refuse_word(parser, word, reason);
}

static bool read_bare(struct parser *parser, span word,
                      struct interval *interval) {
  const struct notation *notation = parser->notation;
  struct range *range = parser->range;
  if (!operand_check_bare(parser, word)) return false;
  range->form = FORM_BARE;
  span equals = span_from("=");
  if (!comparator_read(parser, comparator_take(parser, &equals), word,
                       interval)) {
    return false;
  }
  range->form = FORM_BARE; /* again, since reading `=` may have changed it */

  switch (range->options.bare) {
  case BARE_EXACT:
    return true;
  case BARE_MINIMUM:
    return widen_to_minimum(parser, interval);
  case BARE_ANY:
    *interval = interval_everything(range->scheme);
    return true;
  default:
    return !notation->widen_bare || notation->widen_bare(parser, interval);
  }
}

bool operand_read(struct parser *parser, span word, enum place place,
                  struct interval *interval) {
  switch (place) {
  case PLACE_AT_LEAST:
    return operand_written(parser, word, EDGE_BEFORE, &interval->lower);
  case PLACE_GREATER:
    return operand_written(parser, word, EDGE_AFTER, &interval->lower);
  case PLACE_AT_MOST:
    return operand_written(parser, word, EDGE_AFTER, &interval->upper);
  case PLACE_LESS:
    return operand_written(parser, word, EDGE_BEFORE, &interval->upper);
  case PLACE_EQUAL:
    if (!operand_written(parser, word, EDGE_BEFORE, &interval->lower)) {
      return false;
    }
    *interval = interval_around(&interval->lower);
    return true;
  default:
    return read_bare(parser, word, interval);
  }
}
