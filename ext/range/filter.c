#include "filter.h"

#include "../core/epoch_and_numbers.h"

void filter_free(struct filter *filter) {
  buffer_free(&filter->prefixes);
  intervals_free(&filter->parts);
  intervals_free(&filter->pins);
}

static size_t prefix_count(const struct filter *filter) {
  return BUFFER_COUNT(&filter->prefixes, struct prefix);
}

static const struct prefix *prefix_at(const struct filter *filter, size_t i) {
  return &BUFFER_AT(&filter->prefixes, struct prefix, i);
}

static void add_pin(struct filter *filter, const struct bound *bound) {
  struct interval pin = interval_around(bound);
  intervals_add(&filter->pins, &pin);
}

static void pin_inclusive_bounds(struct filter *filter) {
  for (size_t i = 0; i < intervals_count(&filter->parts); i++) {
    const struct interval *part = intervals_at(&filter->parts, i);
    if (part->lower.edge == EDGE_BEFORE) add_pin(filter, &part->lower);
    if (part->upper.edge == EDGE_AFTER) add_pin(filter, &part->upper);
  }
  intervals_sort(&filter->pins);
}

bool filter_activate(struct filter *filter, struct options options,
                     struct intervals *prereleases) {
  filter->is_active = true;
  intervals_add_all(&filter->parts, prereleases);
  if (options.snapshots == SNAPSHOTS_BOUNDS) pin_inclusive_bounds(filter);
  for (size_t i = 0; i < prefix_count(filter); i++) {
    intervals_add(prereleases, &prefix_at(filter, i)->interval);
  }
  return !intervals_failed(&filter->parts) && !intervals_failed(&filter->pins);
}

/* A version that is being tested. */
struct candidate {
  const struct options *options;
  struct interval place; /* which holds just that version */
  enum quality quality;  /* or QUALITY_RELEASE, if no option asks */
};

/* Is it a snapshot that only an inclusive bound can admit? */
static bool needs_bound(const struct candidate *version) {
  return version->quality == QUALITY_SNAPSHOT &&
         version->options->snapshots == SNAPSHOTS_BOUNDS;
}

static bool part_admits(const struct interval *part,
                        const struct candidate *version) {
  int from_lower = bound_compare(&version->place.lower, &part->lower);
  int from_upper = bound_compare(&version->place.upper, &part->upper);
  if (from_lower < 0 || from_upper > 0) return false;
  if (from_upper == 0) return true; /* it is the inclusive upper bound */
  if (needs_bound(version) && from_lower != 0) return false;
  return version->quality >= version->options->quality ||
         bound_open(&part->upper) ||
         !same_epoch_and_numbers(part->upper.scheme, version->place.lower.text,
                                 bound_version(&part->upper));
}

static bool some_part_admits(const struct filter *filter,
                             const struct candidate *version) {
  for (size_t i = 0; i < intervals_count(&filter->parts); i++) {
    if (part_admits(intervals_at(&filter->parts, i), version)) return true;
  }
  return false;
}

/* Do the options turn the version away, whichever part holds it? */
static bool is_refused(const struct filter *filter,
                       const struct candidate *version) {
  const struct options *options = version->options;
  if (version->quality == QUALITY_RELEASE) return false;
  if (options->prereleases == PRERELEASES_NONE) return true;
  if (version->quality != QUALITY_SNAPSHOT) return false;
  return options->snapshots == SNAPSHOTS_NONE ||
         (needs_bound(version) &&
          !intervals_find(&filter->pins, &version->place.lower));
}

static bool has_a_prefix(const struct filter *filter, span version) {
  for (size_t i = 0; i < prefix_count(filter); i++) {
    span prefix = prefix_at(filter, i)->text;
    if (span_size(prefix) <= span_size(version) &&
        memcmp(prefix.at, version.at, span_size(prefix)) == 0) {
      return true;
    }
  }
  return false;
}

bool filter_admits(const struct filter *filter, const struct options *options,
                   const struct intervals *prereleases,
                   const struct bound *point) {
  span text = point->text;
  if (filter->is_spelled && !filter->is_spelled(text, filter->pattern)) {
    return false;
  }
  enum quality quality = options_filter(*options)
                             ? point->scheme->quality(point->scheme, text)
                             : QUALITY_RELEASE;
  if (quality == QUALITY_RELEASE && prefix_count(filter) == 0) return true;

  struct candidate version = {options, interval_around(point), quality};
  if (is_refused(filter, &version)) return false;
  if (prefix_count(filter) > 0) {
    /* A prefix has no bounds, so the option `quality` does not apply to it. */
    if (!needs_bound(&version) && has_a_prefix(filter, text)) return true;
  } else if (part_admits(intervals_find(prereleases, point), &version)) {
    return true; /* the part that reaches highest nearly always settles it */
  }
  return some_part_admits(filter, &version);
}
