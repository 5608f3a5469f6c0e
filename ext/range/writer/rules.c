#include "rules.h"

#include "../../core/epoch_and_numbers.h"
#include "../algebra.h"
#include "../align.h"
#include "../pieces.h"
#include "../tidy.h"

/* Move each floor and ceiling of a split set's releases to the release that
 * follows it. Written as 1.0.0-0, a floor would name pre-releases. */
static bool move_to_releases(struct range *set) {
  bool ok = true;
  for (size_t i = 0; ok && i < range_count(set); i++) {
    struct interval *interval = &intervals_edit(&set->intervals)[i];
    struct bound *ends[] = {&interval->lower, &interval->upper};
    for (size_t end = 0; ok && end < COUNT(ends); end++) {
      ok = bound_open(ends[end]) || bound_is_version(ends[end]) ||
           bound_align(set, ends[end], RELEASES);
    }
  }
  return ok;
}

/* If one alternative admits every release, a tool may drop all the others, and
 * with them the pre-releases that they name. So cut that one in two. */
static bool cut_all_releases(struct intervals *alternatives,
                             struct range *set) {
  struct bound first = interval_everything(set->scheme).lower;
  if (intervals_count(alternatives) < 2) return true;
  if (!bound_align(set, &first, RELEASES)) return false;
  for (size_t i = 0; i < intervals_count(alternatives); i++) {
    struct interval *all = &intervals_edit(alternatives)[i];
    if (bound_open(&all->upper) &&
        (bound_open(&all->lower) || bound_compare(&all->lower, &first) == 0)) {
      struct interval upper_half = {
          bound_at(set->scheme, span_from("1.0.0"), EDGE_BEFORE), all->upper};
      all->upper = upper_half.lower;
      intervals_add(alternatives, &upper_half);
    }
  }
  return !intervals_failed(alternatives);
}

/* A tool without "or" can't have an alternative just for pre-releases. Drop
 * those, unless the set has no releases. */
static bool drop_lone_pieces(struct intervals *alternatives,
                             struct range *set) {
  if (range_count(set) == 0) return true;
  struct buffer scratch = {0};
  struct interval *all = intervals_edit(alternatives);
  size_t kept = 0;
  for (size_t i = 0; i < intervals_count(alternatives); i++) {
    if (interval_may_hold(&all[i], RELEASES, &scratch)) all[kept++] = all[i];
  }
  intervals_truncate(alternatives, kept);
  bool ok = !scratch.failed;
  buffer_free(&scratch);
  return ok;
}

/* Under RULE_BY_NUMBERS, each piece of pre-releases needs a bound that names
 * it. Only a range that did so gets the pieces inside an interval. */
static bool alternatives_by_numbers(struct intervals *alternatives,
                                    const struct draft *draft) {
  struct range *set = draft->set;
  struct intervals pieces = {0};
  bool ok = range_tidy_split(set) && move_to_releases(set);
  for (size_t i = 0; ok && i < intervals_count(&set->prereleases); i++) {
    struct interval interval = *intervals_at(&set->prereleases, i);
    ok = draft->was_native ? pieces_cut(&pieces, set, interval, MAX_PIECES)
                           : pieces_cut_ends(&pieces, set, interval);
  }
  ok = ok && pieces_join(alternatives, set, &pieces);
  intervals_free(&pieces);
  if (!ok) return false;
  return draft->style->either ? cut_all_releases(alternatives, set)
                              : drop_lone_pieces(alternatives, set);
}

/* A floor or a ceiling does too, since it is written as one: 1.0.0-0. */
static bool names_prerelease(const struct bound *bound) {
  return bound_is_prerelease(bound) ||
         (!bound_open(bound) && !bound_is_version(bound));
}

/* Add the intervals of pre-releases that one alternative can say under
 * RULE_BY_ALTERNATIVE. A bound must name one, and the releases between the
 * bounds must be in the set. */
static bool add_named_prereleases(struct intervals *named, struct range *set) {
  struct intervals foreign = {0};
  struct buffer scratch = {0};
  intervals_subtract(&foreign, &set->prereleases, &set->intervals);
  bool ok = !intervals_failed(&foreign);
  size_t next = 0;
  for (size_t i = 0; ok && i < intervals_count(&set->prereleases); i++) {
    struct interval interval = *intervals_at(&set->prereleases, i);
    bool fits = true;
    for (; next < intervals_count(&foreign); next++) {
      const struct interval *part = intervals_at(&foreign, next);
      if (bound_compare(&part->lower, &interval.upper) >= 0) break;
      fits = fits && !interval_may_hold(part, RELEASES, &scratch);
    }
    bool ends_named = names_prerelease(&interval.upper);
    if (bound_open(&interval.lower) && !ends_named) {
      ok = bound_align(set, &interval.lower, PRERELEASES);
    }
    if (ok && fits && (ends_named || names_prerelease(&interval.lower))) {
      intervals_add(named, &interval);
    }
  }
  ok = ok && !scratch.failed;
  buffer_free(&scratch);
  intervals_free(&foreign);
  return ok;
}

/* Find the intervals that can be written with their pre-releases. The releases
 * outside those are written apart. */
static bool alternatives_by_alternative(struct alternatives *alternatives,
                                        struct range *set) {
  struct intervals *named = &alternatives->with_prereleases;
  if (!range_tidy_split(set) || !add_named_prereleases(named, set)) {
    return false;
  }
  intervals_exclude(&set->intervals, named);
  if (!range_tidy_split(set) || !move_to_releases(set)) return false;
  intervals_add_all(&alternatives->ordinary, &set->intervals);
  return true;
}

/* Under RULE_BY_TERM, a pre-release is written only if it is all the set. And
 * since != alone admits them all, there must be a bound. */
static bool alternatives_by_term(struct intervals *list, struct range *set) {
  if (!range_tidy_split(set) || !move_to_releases(set)) return false;
  if (range_count(set) == 0) {
    if (intervals_count(&set->prereleases) == 1 &&
        interval_pinned(intervals_at(&set->prereleases, 0))) {
      intervals_add_all(list, &set->prereleases);
    }
    return true;
  }
  struct interval all = intervals_extent(&set->intervals);
  if (bound_open(&all.lower) && bound_open(&all.upper) &&
      !bound_align(set, &intervals_edit(&set->intervals)->lower, RELEASES)) {
    return false;
  }
  intervals_add_all(list, &set->intervals);
  return true;
}

/* Move a bound to the floor of the first plain version that follows it. */
static bool round_to_numbers(struct range *set, struct bound *bound) {
  if (bound_open(bound)) return true;
  char storage[64];
  struct buffer text = BUFFER_ON(storage);
  span numbers =
      read_epoch_and_numbers(set->scheme, bound_version(bound)).numbers;
  struct bound plain = bound_at(set->scheme, numbers, EDGE_BEFORE);
  numbers_write(&text, numbers, LEADING_PART_COUNT,
                bound_compare(&plain, bound) < 0);
  buffer_add_string(&text, FLOOR_SUFFIX);
  bool ok = range_derive_bound(set, &text, EDGE_FLOOR, bound);
  buffer_free(&text);
  return ok;
}

static bool alternatives_of_numbers(struct intervals *list, struct range *set) {
  for (size_t i = 0; i < range_count(set); i++) {
    struct interval interval = *range_interval(set, i);
    if (!round_to_numbers(set, &interval.lower) ||
        !round_to_numbers(set, &interval.upper)) {
      return false;
    }
    bool ends_at_zero =
        !bound_open(&interval.upper) &&
        numbers_compare(bound_version(&interval.upper), span_none()) == 0;
    if (!interval_empty(&interval) && !ends_at_zero) {
      intervals_add(list, &interval);
    }
  }
  intervals_merge(list);
  return true;
}

bool alternatives_by_rule(struct alternatives *alternatives,
                          struct draft *draft) {
  struct intervals *list = &alternatives->ordinary;
  bool ok = true;
  switch (draft->style->rule) {
  case RULE_BY_NUMBERS:
    ok = alternatives_by_numbers(list, draft);
    break;
  case RULE_BY_ALTERNATIVE:
    ok = alternatives_by_alternative(alternatives, draft->set);
    break;
  case RULE_BY_TERM:
    ok = alternatives_by_term(list, draft->set);
    break;
  case RULE_NUMBERS_ONLY:
    ok = alternatives_of_numbers(list, draft->set);
    break;
  default:
    intervals_add_all(list, &draft->set->intervals);
  }
  return ok && !intervals_failed(list) &&
         !intervals_failed(&alternatives->with_prereleases);
}
