#include "tidy.h"

#include "algebra.h"
#include "align.h"

/* The kinds of version that a list is for, as bits. */
enum {
  FOR_RELEASES = 1 << RELEASES,
  FOR_PRERELEASES = 1 << PRERELEASES,
  FOR_BOTH = FOR_RELEASES | FOR_PRERELEASES,
};

struct tidying {
  struct range *set;
  struct buffer scratch; /* it fails if any memory runs out */
};

static bool holds_any(struct tidying *work, struct interval interval,
                      unsigned kinds) {
  return ((kinds & FOR_RELEASES) &&
          interval_may_hold(&interval, RELEASES, &work->scratch)) ||
         ((kinds & FOR_PRERELEASES) &&
          interval_may_hold(&interval, PRERELEASES, &work->scratch));
}

/* Drop each interval that holds no version, and close each such gap. */
static void compact(struct tidying *work, struct intervals *list,
                    unsigned kinds) {
  struct interval *all = intervals_edit(list);
  size_t kept = 0;
  for (size_t i = 0; i < intervals_count(list); i++) {
    if (!holds_any(work, all[i], kinds)) continue;
    if (kept == 0 ||
        holds_any(work, (struct interval){all[kept - 1].upper, all[i].lower},
                  kinds)) {
      all[kept++] = all[i];
    } else {
      all[kept - 1].upper = all[i].upper;
    }
  }
  intervals_truncate(list, kept);
}

/* Does a hold a version of these kinds that b lacks? */
static bool holds_more(struct tidying *work, const struct intervals *a,
                       const struct intervals *b, unsigned kinds) {
  struct intervals extra = {0};
  intervals_subtract(&extra, a, b);
  compact(work, &extra, kinds);
  work->scratch.failed |= intervals_failed(&extra);
  bool more = !intervals_empty(&extra);
  intervals_free(&extra);
  return more;
}

static bool lists_agree_on(struct tidying *work, unsigned kinds) {
  const struct range *set = work->set;
  return !holds_more(work, &set->intervals, &set->prereleases, kinds) &&
         !holds_more(work, &set->prereleases, &set->intervals, kinds);
}

/* Keep just one list, if it is right for the other kind too. */
static void keep_one_list(struct tidying *work) {
  struct range *set = work->set;
  if (lists_agree_on(work, FOR_RELEASES)) {
    struct intervals releases = set->intervals;
    set->intervals = set->prereleases;
    set->prereleases = releases;
  } else if (!lists_agree_on(work, FOR_PRERELEASES)) {
    return;
  }
  intervals_clear(&set->prereleases);
  set->split = false;
}

/* Among releases, a bound at 2.0.0-a says no more than one just before 2.0.0.
 */
static void move_to_release(struct tidying *work, struct bound *bound) {
  if (bound_is_prerelease(bound)) {
    work->scratch.failed |= !bound_align(work->set, bound, RELEASES);
  }
}

/* The pre-releases of one release end at that: [1.2.3-a,1.2.3). */
static void end_at_release(struct tidying *work, struct interval *interval) {
  struct interval rest = *interval;
  work->scratch.failed |= !bound_align(work->set, &rest.lower, RELEASES);
  if (!interval_empty(&rest) && !holds_any(work, rest, FOR_PRERELEASES)) {
    interval->upper = rest.lower;
  }
}

static void tidy_each_list(struct tidying *work) {
  struct intervals *releases = &work->set->intervals;
  compact(work, releases, FOR_RELEASES);
  for (size_t i = 0; i < intervals_count(releases); i++) {
    move_to_release(work, &intervals_edit(releases)[i].lower);
    move_to_release(work, &intervals_edit(releases)[i].upper);
  }
  struct intervals *prereleases = &work->set->prereleases;
  compact(work, prereleases, FOR_PRERELEASES);
  for (size_t i = 0; i < intervals_count(prereleases); i++) {
    end_at_release(work, &intervals_edit(prereleases)[i]);
  }
}

/* One list is tried first with the bounds as they were given, and then again
 * with those that have moved. So a tidy set stays as it is. */
bool range_tidy(struct range *set) {
  char storage[64];
  struct tidying work = {set, BUFFER_ON(storage)};
  set->aligned = false;
  for (int attempt = 0; attempt < 2 && set->split; attempt++) {
    if (attempt > 0) tidy_each_list(&work);
    keep_one_list(&work);
  }
  if (!set->split) compact(&work, &set->intervals, FOR_BOTH);
  bool ok = !work.scratch.failed;
  buffer_free(&work.scratch);
  return ok;
}

bool range_tidy_split(struct range *set) {
  char storage[64];
  struct tidying work = {set, BUFFER_ON(storage)};
  if (!range_split(set)) return false;
  tidy_each_list(&work);
  bool ok = !work.scratch.failed;
  buffer_free(&work.scratch);
  return ok;
}
