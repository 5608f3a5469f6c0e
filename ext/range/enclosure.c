#include "enclosure.h"

#include "../core/epoch_and_numbers.h"

/* A grammar may ask for more numbers than a bound has. */
#define MAX_ADDED_ZEROS 8

enum direction {
  DOWNWARDS = -1,
  UPWARDS = 1
};

/* Is the buffer's text a version, perhaps after adding zeros to it? */
static bool pad_to_version(struct buffer *out, const struct scheme *scheme) {
  for (int zeros = 0; zeros <= MAX_ADDED_ZEROS && !out->failed; zeros++) {
    if (version_validity(scheme, buffer_span(out)) == ORDERED) return true;
    buffer_add_string(out, ".0");
  }
  return false;
}

/* Keep the buffer's text if it is a version in this direction from a floor or
 * a ceiling. Otherwise empty the buffer. */
static bool keep_if_beyond(struct buffer *out, const struct bound *bound,
                           enum direction direction) {
  if (pad_to_version(out, bound->scheme)) {
    struct bound place = bound_at(bound->scheme, buffer_span(out), EDGE_BEFORE);
    if (ORDER(bound_compare(&place, bound), 0) == direction) return true;
  }
  out->size = 0;
  return false;
}

/* Add the first `count` numbers of a version, with the last moved one step up
 * or down. Returns false, and adds nothing, if that would take it below 0. */
static bool write_neighbour(struct buffer *out,
                            struct epoch_and_numbers leading, size_t count,
                            enum direction direction) {
  span rest = numbers_after(leading.numbers, count - 1);
  span last = numbers_next(&rest);
  if (direction == DOWNWARDS && number_is_zero(last)) return false;

  write_before_numbers(out, leading);
  numbers_write(out, leading.numbers, count - 1, false);
  if (count > 1) buffer_add_char(out, '.');
  if (direction == DOWNWARDS) {
    number_write_previous(out, last);
  } else {
    number_write_next(out, last);
  }
  return true;
}

/* The most numbers of a bound that a neighbour keeps. */
#define MAX_NEIGHBOUR_NUMBERS 16

/* Every candidate is tested against the bound, so the answer holds in any
 * scheme's order. */
static void enclose(struct buffer *out, const struct bound *bound,
                    enum direction direction) {
  if (bound_open(bound)) return;
  span version = bound_version(bound);
  buffer_add_span(out, version);
  if (bound_is_version(bound) || keep_if_beyond(out, bound, direction)) return;

  struct dotted_room room;
  struct epoch_and_numbers leading =
      read_dotted_numbers(bound->scheme, version, &room);
  size_t count = numbers_count(leading.numbers);
  if (count > MAX_NEIGHBOUR_NUMBERS) count = MAX_NEIGHBOUR_NUMBERS;
  for (; count > 0; count--) {
    if (write_neighbour(out, leading, count, direction) &&
        keep_if_beyond(out, bound, direction)) {
      return;
    }
  }
}

void enclose_from_below(struct buffer *out, const struct bound *lower) {
  enclose(out, lower, DOWNWARDS);
}

void enclose_from_above(struct buffer *out, const struct bound *upper) {
  enclose(out, upper, UPWARDS);
}
