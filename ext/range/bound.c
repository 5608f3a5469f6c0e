#include "bound.h"

#include "../core/compare.h"
#include "../core/key.h"

span bound_version(const struct bound *bound) {
  span text = bound->text;
  _Static_assert(sizeof FLOOR_SUFFIX == sizeof CEILING_SUFFIX, "one size");
  ASSERT(!bound_open(bound));
  if (!bound_is_version(bound)) text.end -= strlen(FLOOR_SUFFIX);
  return text;
}

static char bound_end_rank(const struct bound *bound) {
  if (bound->edge == EDGE_CEILING) return bound->scheme->ceiling_rank;
  return bound->edge == EDGE_FLOOR ? RANK_FLOOR : RANK_END;
}

/* A floor or a ceiling lies next to the versions that begin with its text. So
 * if neither text is a prefix of the other, the two bounds are in the order of
 * those texts, and the fast path for versions works. */
static int compare_floors_or_ceilings(const struct bound *a,
                                      const struct bound *b) {
  span x = bound_version(a);
  span y = bound_version(b);
  size_t shared = span_size(x) < span_size(y) ? span_size(x) : span_size(y);
  bool apart = !text_same(span_of(x.at, shared), span_of(y.at, shared));
  int order = apart ? scheme_prefix8_compare(a->scheme, x, y) : 0;
  return order ? order
               : compare_edges(a->scheme, x, bound_end_rank(a), y,
                               bound_end_rank(b));
}

int bound_compare_texts(const struct bound *a, const struct bound *b) {
  ASSERT(a->scheme == b->scheme);
  int order;
  if (bound_open(a) || bound_open(b)) {
    order = 0;
  } else if (bound_is_version(a) && bound_is_version(b)) {
    order = compare_ordered(a->scheme, a->text, b->text);
  } else {
    order = compare_floors_or_ceilings(a, b);
  }
  return order ? order : ORDER(a->edge, b->edge);
}

/* No version's key is a prefix of another's. So a key with one more character
 * is greater than that version's key, and less than the next version's. */
void bound_write_key(struct buffer *out, const struct bound *bound) {
  buffer_add_char(out, bound->edge == EDGE_TOP ? ORDERED + 1 : ORDERED);
  if (bound_open(bound)) return;
  key_write_edge(out, bound->scheme, bound_version(bound),
                 bound_end_rank(bound));
  if (bound->edge == EDGE_AFTER) buffer_add_char(out, RANK_FLOOR);
}

bool interval_pinned(const struct interval *interval) {
  if (interval->lower.edge != EDGE_BEFORE) return false;
  struct interval pin = interval_around(&interval->lower);
  return bound_compare(&pin.upper, &interval->upper) == 0;
}

void interval_narrow(struct interval *interval, const struct interval *other) {
  if (bound_compare(&other->lower, &interval->lower) > 0) {
    interval->lower = other->lower;
  }
  if (bound_compare(&other->upper, &interval->upper) < 0) {
    interval->upper = other->upper;
  }
}

void bound_write(struct buffer *out, const struct bound *bound) {
  if (!bound->as_ceiling) {
    buffer_add_span(out, bound->text);
    return;
  }
  span numbers = bound_version(bound);
  span last = {numbers.end, numbers.end};
  while (last.at != numbers.at && ascii_digit(last.at[-1])) last.at--;
  buffer_add_span(out, (span){numbers.at, last.at});
  number_write_previous(out, last);
  buffer_add_string(out, CEILING_SUFFIX);
}

void interval_write_with(struct buffer *out, const struct interval *interval,
                         bound_writer *write_bound) {
  buffer_add_char(out, lower_inclusive(interval) ? '[' : '(');
  write_bound(out, &interval->lower);
  if (!interval_pinned(interval)) {
    buffer_add_char(out, ',');
    write_bound(out, &interval->upper);
  }
  buffer_add_char(out, upper_inclusive(interval) ? ']' : ')');
}
