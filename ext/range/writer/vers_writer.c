#include "vers_writer.h"

#include "../notation.h"
#include "../pieces.h"
#include "../vers.h"
#include "plain.h"
#include "read_back.h"
#include "stand_ins.h"

/* The most releases between which the pre-releases of one interval are listed.
 */
#define MAX_LISTED_PIECES 100

/* Add the pre-releases of an interval whose releases are not in the set. */
static bool add_prereleases(struct intervals *list, struct draft *draft,
                            struct interval interval) {
  struct range *set = draft->set;
  if (interval_pinned(&interval) &&
      version_is_release(set->scheme, interval.lower.text)) {
    return true;
  }
  if (!plain_between(draft, interval.lower, interval.upper)) {
    intervals_add(list, &interval);
    return true;
  }
  size_t too_many = intervals_count(list) + MAX_LISTED_PIECES + 1;
  if (set->scheme->notation->first_after) {
    draft->no_memory |= !pieces_cut(list, set, interval, too_many);
    if (intervals_count(list) < too_many) return true;
  }
  draft_refuse(draft, "vers", "just the pre-releases in", interval);
  return problem_add(draft->problem, ": leave them out with prereleases=none");
}

/* vers has one list for both kinds of version. */
static bool gather_intervals(struct intervals *list, struct draft *draft) {
  const struct range *set = draft->set;
  struct intervals only_prereleases = {0};
  intervals_add_all(list, &set->intervals);
  intervals_subtract(&only_prereleases, &set->prereleases, &set->intervals);
  bool ok = true;
  for (size_t i = 0; ok && i < intervals_count(&only_prereleases); i++) {
    ok = add_prereleases(list, draft, *intervals_at(&only_prereleases, i));
  }
  draft->no_memory |=
      intervals_failed(&only_prereleases) || intervals_failed(list);
  intervals_free(&only_prereleases);
  intervals_merge(list);
  return ok;
}

/* Move a bound to the nearest that is at a version, outwards if there is one.
 */
static bool move_to_version(struct draft *draft, struct bound *bound,
                            int outwards) {
  if (bound_open(bound)) return true;
  struct nearest nearest = {.wanted = *bound, .better_side = outwards};
  struct stand_ins list = near_versions(draft, bound);
  if (bound->edge == EDGE_CEILING && outwards > 0) {
    stand_ins_add(&list, draft, bound_version(bound), draft->style->ceiling);
  }
  for (size_t i = 0; i < list.count && nearest.fit != FIT_EXACT; i++) {
    span version = list.versions[i];
    nearest_offer(&nearest, draft,
                  bound_at(bound->scheme, version, EDGE_BEFORE), version);
    nearest_offer(&nearest, draft, bound_at(bound->scheme, version, EDGE_AFTER),
                  version);
  }
  *bound = nearest.bound;
  return nearest.fit != FIT_NONE;
}

static bool move_to_versions(struct intervals *moved, struct draft *draft,
                             const struct intervals *list) {
  for (size_t i = 0; i < intervals_count(list); i++) {
    struct interval interval = *intervals_at(list, i);
    if (!move_to_version(draft, &interval.lower, -1) ||
        !move_to_version(draft, &interval.upper, 1) ||
        interval_empty(&interval)) {
      return draft_refuse(draft, "vers", "the interval",
                          *intervals_at(list, i));
    }
    intervals_add(moved, &interval);
  }
  draft->no_memory |= intervals_failed(moved);
  intervals_merge(moved);
  return true;
}

static void add_constraint(struct buffer *out, size_t start, const char *sign,
                           const struct bound *bound) {
  if (bound_open(bound)) return;
  if (out->size > start) buffer_add_char(out, '|');
  buffer_add_string(out, sign);
  buffer_add_percent_encoded(out, bound->text, "._-+~:^/");
}

/* Is the gap before an interval just one version? */
static bool follows_one_version(const struct intervals *list, size_t i) {
  if (i == 0 || i == intervals_count(list)) return false;
  struct interval gap = {intervals_at(list, i - 1)->upper,
                         intervals_at(list, i)->lower};
  return interval_pinned(&gap);
}

/* No version may stand twice, so such a gap is written with !=. */
static void write_constraints(struct buffer *out,
                              const struct intervals *list) {
  size_t start = out->size;
  for (size_t i = 0; i < intervals_count(list) && out->size <= MAX_RANGE_SIZE;
       i++) {
    const struct interval *interval = intervals_at(list, i);
    if (interval_pinned(interval)) {
      add_constraint(out, start, "", &interval->lower);
      continue;
    }
    const char *sign = lower_inclusive(interval) ? ">=" : ">";
    add_constraint(out, start, follows_one_version(list, i) ? "!=" : sign,
                   &interval->lower);
    if (follows_one_version(list, i + 1)) continue;
    add_constraint(out, start, upper_inclusive(interval) ? "<=" : "<",
                   &interval->upper);
  }
  if (out->size == start) buffer_add_char(out, '*');
}

bool write_vers(struct buffer *out, struct range *range,
                struct problem *problem) {
  struct draft draft;
  struct intervals list = {0};
  struct intervals moved = {0};
  bool ok = draft_start(&draft, range, problem) &&
            gather_intervals(&list, &draft) &&
            move_to_versions(&moved, &draft, &list);
  if (ok && intervals_empty(&moved)) {
    ok = draft_refuse(&draft, "vers", "just the pre-releases in",
                      range_extent(range));
  }
  buffer_add_string(out, "vers:");
  buffer_add_string(out, range->scheme->types[0]);
  buffer_add_char(out, '/');
  if (ok) write_constraints(out, &moved);
  ok = ok && !out->failed && check_by_reading(&draft, out, vers_parse);
  intervals_free(&list);
  intervals_free(&moved);
  return draft_finish(&draft, out, ok);
}
