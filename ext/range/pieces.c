#include "pieces.h"

#include "align.h"
#include "series.h"

bool pieces_cut(struct intervals *pieces, struct range *set,
                struct interval interval, size_t most) {
  while (intervals_count(pieces) < most && !intervals_failed(pieces)) {
    struct interval piece = {interval.lower, interval.lower};
    if (!bound_align(set, &piece.lower, PRERELEASES)) return false;
    if (bound_compare(&piece.lower, &interval.upper) >= 0) break;
    piece.upper = piece.lower;
    if (!bound_align(set, &piece.upper, RELEASES)) return false;
    if (bound_is_prerelease(&interval.lower)) piece.lower = interval.lower;
    interval.lower = piece.upper;
    if (bound_compare(&interval.upper, &piece.upper) < 0) {
      piece.upper = interval.upper;
    }
    intervals_add(pieces, &piece);
  }
  return !intervals_failed(pieces);
}

/* Make the floor of the release that follows a bound. */
static bool floor_of_next_release(struct range *set, struct bound bound,
                                  struct bound *floor) {
  struct interval series;
  if (!bound_align(set, &bound, RELEASES) ||
      !series_interval(set, bound.text, &series)) {
    return false;
  }
  *floor = series.lower;
  return true;
}

bool pieces_cut_ends(struct intervals *pieces, struct range *set,
                     struct interval interval) {
  size_t first = intervals_count(pieces);
  if (!pieces_cut(pieces, set, interval, first + 2)) return false;
  if (intervals_count(pieces) < first + 2) return true;

  /* The first piece stays if it is named, and leads to a release of the set. */
  bool keep_first =
      bound_is_prerelease(&interval.lower) &&
      intervals_find(&set->intervals, &intervals_at(pieces, first)->upper);
  intervals_truncate(pieces, first + keep_first);
  return !bound_is_prerelease(&interval.upper) ||
         (floor_of_next_release(set, interval.upper, &interval.lower) &&
          pieces_cut(pieces, set, interval, SIZE_MAX));
}

struct joining {
  struct range *set;
  struct intervals *alternatives;
  size_t next_release; /* the first interval of releases still to come */
  bool failed;
};

/* The bound just before the first version of a kind that follows a bound. */
static struct bound first_of_kind(struct joining *work, struct bound bound,
                                  enum version_kind kind) {
  work->failed |= !bound_align(work->set, &bound, kind);
  return bound;
}

/* Add an interval, or else stretch the last alternative over it, if that ends
 * just before the release given. */
static void add_or_join(struct joining *work, const struct interval *interval,
                        const struct bound *release) {
  size_t count = intervals_count(work->alternatives);
  if (release && count > 0) {
    struct interval *last = &intervals_edit(work->alternatives)[count - 1];
    struct bound end = first_of_kind(work, last->upper, RELEASES);
    if (!bound_is_prerelease(&last->upper) &&
        bound_compare(&end, release) == 0) {
      last->upper = interval->upper;
      return;
    }
  }
  intervals_add(work->alternatives, interval);
}

/* Add the intervals of releases that start before a bound. Each joins the
 * pre-releases that end where it starts, as in >=1.2.0-a <2.0.0. */
static void add_releases_before(struct joining *work, const struct bound *end) {
  for (; work->next_release < range_count(work->set); work->next_release++) {
    const struct interval *next = range_interval(work->set, work->next_release);
    struct bound first = first_of_kind(work, next->lower, RELEASES);
    if (bound_compare(&first, end) >= 0) return;
    add_or_join(work, next, &first);
  }
}

/* A piece joins the releases before it where one alternative can say both, as
 * ">=1.0.0 <1.2.0-b" does. It must start at the first pre-release of its
 * numbers, and end at a pre-release, which names them. */
static void add_piece(struct joining *work, const struct interval *piece) {
  struct bound release = first_of_kind(work, piece->lower, RELEASES);
  struct bound start = piece->lower;
  work->failed |= !floor_of_next_release(work->set, piece->lower, &start);
  start = first_of_kind(work, start, PRERELEASES);
  add_releases_before(work, &release);
  bool may_join = bound_is_prerelease(&piece->upper) &&
                  bound_compare(&piece->lower, &start) <= 0;
  add_or_join(work, piece, may_join ? &release : NULL);
}

bool pieces_join(struct intervals *alternatives, struct range *set,
                 const struct intervals *pieces) {
  struct joining work = {.set = set, .alternatives = alternatives};
  for (size_t i = 0; i < intervals_count(pieces); i++) {
    add_piece(&work, intervals_at(pieces, i));
  }
  struct bound top = interval_everything(set->scheme).upper;
  add_releases_before(&work, &top);
  return !work.failed && !intervals_failed(alternatives);
}
