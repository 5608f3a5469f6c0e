/* A bound cuts a scheme's order in two. It lies between versions, never on one:
 * [1,2] is from just before 1 to just after 2. So every interval is half-open,
 * and one comparison serves all four kinds of bracket. */
#ifndef VERSIONS_BOUND_H
#define VERSIONS_BOUND_H

#include "../core/fast_paths.h"

#define FLOOR_SUFFIX "-!"
#define CEILING_SUFFIX "-*"

enum edge {
  EDGE_BOTTOM,  /* before every ORDERED version */
  EDGE_FLOOR,   /* before all that begin with it: 2-! */
  EDGE_BEFORE,  /* just before this version: [1 or 1) */
  EDGE_AFTER,   /* just after it: (1 or 1] */
  EDGE_CEILING, /* after all that belong with it: 2-* */
  EDGE_TOP,     /* after every version */
};

struct bound {
  const struct scheme *scheme;
  span text; /* as written; empty at the bottom and the top */
  enum edge edge;

  /* Where a scheme has no ceilings of its own, that of 2 is the floor of 3.
   * This marks such a floor, whose text is 3-!, to be written as 2-*. */
  bool as_ceiling;

  bool computed; /* by the notation, as the end of ^1.2 is, and not written */

  uint64_t packed_numbers; /* or NOT_PACKED: see packed_numbers.h */
};

struct interval {
  struct bound lower, upper;
};

/* The bound at an edge of a text. A ceiling gets no packed numbers, because it
 * can lie after versions with greater ones: 1.2-* is after 1.2.9. */
static inline struct bound bound_at(const struct scheme *scheme, span text,
                                    enum edge edge) {
  struct bound bound = {scheme, text, edge, .packed_numbers = NOT_PACKED};
  if (scheme->fast.by_packed_numbers && edge != EDGE_CEILING) {
    bound.packed_numbers = pack_numbers(text);
  }
  return bound;
}

static inline struct interval interval_everything(const struct scheme *scheme) {
  return (struct interval){{.scheme = scheme, .edge = EDGE_BOTTOM},
                           {.scheme = scheme, .edge = EDGE_TOP}};
}

static inline bool bound_open(const struct bound *bound) {
  return bound->edge == EDGE_BOTTOM || bound->edge == EDGE_TOP;
}

/* Is the bound's text a version? */
static inline bool bound_is_version(const struct bound *bound) {
  return bound->edge == EDGE_BEFORE || bound->edge == EDGE_AFTER;
}

static inline bool bound_is_prerelease(const struct bound *bound) {
  return bound_is_version(bound) &&
         !version_is_release(bound->scheme, bound->text);
}

/* The text of a bound that is not open, without a floor's or ceiling's suffix.
 */
PRIVATE span bound_version(const struct bound *bound);

/* The interval that holds just the version of a bound. */
static inline struct interval interval_around(const struct bound *bound) {
  struct interval pin = {*bound, *bound};
  pin.lower.edge = EDGE_BEFORE;
  pin.upper.edge = EDGE_AFTER;
  return pin;
}

/* Is the bound written with a square bracket? */
static inline bool lower_inclusive(const struct interval *interval) {
  return interval->lower.edge == EDGE_BEFORE ||
         (interval->lower.edge == EDGE_FLOOR && !interval->lower.as_ceiling);
}

static inline bool upper_inclusive(const struct interval *interval) {
  return interval->upper.edge == EDGE_AFTER ||
         interval->upper.edge == EDGE_CEILING || interval->upper.as_ceiling;
}

PRIVATE int bound_compare_texts(const struct bound *a, const struct bound *b);

/* Order two bounds, with the sign of the result. Packed numbers work for a
 * floor too, because it lies among the versions that have the same numbers. */
static inline int bound_compare(const struct bound *a, const struct bound *b) {
  int order = compare_packed_numbers(a->packed_numbers, b->packed_numbers);
  return order ? order : bound_compare_texts(a, b);
}

/* Add the bound's key. The versions before the bound have lesser keys, and all
 * others have equal or greater keys. */
PRIVATE void bound_write_key(struct buffer *out, const struct bound *bound);

static inline bool interval_empty(const struct interval *interval) {
  return bound_compare(&interval->lower, &interval->upper) >= 0;
}

/* Does the interval hold a version, given the bound just before that? */
static inline bool interval_holds(const struct interval *interval,
                                  const struct bound *point) {
  return bound_compare(&interval->lower, point) <= 0 &&
         bound_compare(point, &interval->upper) < 0;
}

/* Does the interval hold one version and no more? */
PRIVATE bool interval_pinned(const struct interval *interval);

/* Shrink an interval to what it shares with another. */
PRIVATE void interval_narrow(struct interval *interval,
                             const struct interval *other);

/* Adds a bound as it stands between brackets: nothing if it is open. */
typedef void bound_writer(struct buffer *out, const struct bound *bound);

PRIVATE bound_writer bound_write;

/* Add the interval in brackets. */
PRIVATE void interval_write_with(struct buffer *out,
                                 const struct interval *interval,
                                 bound_writer *write_bound);

static inline void interval_write(struct buffer *out,
                                  const struct interval *interval) {
  interval_write_with(out, interval, bound_write);
}

#endif
