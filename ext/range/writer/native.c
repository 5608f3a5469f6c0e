#include "native.h"

#include "../align.h"
#include "../notation.h"
#include "../pieces.h"
#include "../tidy.h"
#include "phrases.h"
#include "plain.h"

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

/* node-semver drops every other alternative beside one that has all releases.
 * So that one is cut in two. */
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

/* Under a pre-release rule, each piece of pre-releases needs a bound that names
 * it. Only a range that did so gets the pieces inside an interval. */
static bool alternatives_under_rule(struct intervals *alternatives,
                                    const struct draft *draft) {
  struct range *set = draft->set;
  struct intervals pieces = {0};
  bool ok = range_tidy_split(set) && move_to_releases(set);
  for (size_t i = 0; ok && i < intervals_count(&set->prereleases); i++) {
    struct interval interval = *intervals_at(&set->prereleases, i);
    ok = draft->was_native ? pieces_cut(&pieces, set, interval, MAX_PIECES)
                           : pieces_cut_ends(&pieces, set, interval);
  }
  ok = ok && pieces_join(alternatives, set, &pieces) &&
       (!draft->style->either || cut_all_releases(alternatives, set));
  intervals_free(&pieces);
  return ok;
}

static bool refuse_gap(struct draft *draft, struct interval gap) {
  draft_refuse(draft, draft->set->scheme->name, "the gap", gap);
  return problem_add(
      draft->problem, ", since its tool has no \"or\": %s",
      draft->style->exclusions[0]
          ? "subtract the published versions in it one by one"
          : "keep to one side of it. Nor has it a != with which to "
            "subtract the published versions in it one by one");
}

/* Take the intervals from *next on, for as long as terms can leave out the gaps
 * between them. Returns all that they span, and fills a buffer with the terms.
 * A tool without "or" goes without a piece of pre-releases inside an interval.
 */
static struct interval take_alternative(struct draft *draft,
                                        const struct intervals *list,
                                        size_t *next, struct buffer *gaps) {
  struct interval whole = *intervals_at(list, *next);
  gaps->size = 0;
  for (++*next; *next < intervals_count(list); ++*next) {
    const struct interval *more = intervals_at(list, *next);
    struct interval gap = {whole.upper, more->lower};
    if (!draft->style->either && interval_empty(&gap)) continue;
    if (!phrase_gap(gaps, draft, gap)) break;
    whole.upper = more->upper;
  }
  draft->no_memory |= gaps->failed;
  return whole;
}

/* Add an alternative. One that has no plain version may be left out. */
static bool add_alternative(struct buffer *out, struct draft *draft,
                            struct interval interval, span gaps) {
  size_t size_before = out->size;
  if (size_before > 0) buffer_add_string(out, draft->style->either);
  if (phrase_interval(out, draft, interval, gaps)) return true;
  out->size = size_before;
  return !plain_between(draft, interval.lower, interval.upper) ||
         draft_refuse(draft, draft->set->scheme->name, "the interval",
                      interval);
}

static bool write_alternatives(struct buffer *out, struct draft *draft,
                               const struct intervals *list) {
  struct buffer gaps = {0};
  bool ok = true;
  size_t next = 0;
  while (ok && next < intervals_count(list) && out->size <= MAX_RANGE_SIZE) {
    struct interval interval = take_alternative(draft, list, &next, &gaps);
    if (next < intervals_count(list) && !draft->style->either) {
      ok =
          refuse_gap(draft, (struct interval){interval.upper,
                                              intervals_at(list, next)->lower});
    } else {
      ok = add_alternative(out, draft, interval, buffer_span(&gaps));
    }
  }
  buffer_free(&gaps);
  if (!ok || out->size > 0) return ok;
  draft_refuse(draft, draft->set->scheme->name, "the versions in",
               range_extent(draft->set));
  return problem_add(draft->problem,
                     ", since its tool has no range for just those");
}

/* A tool without a pre-release rule goes by the list of releases. */
bool write_native(struct buffer *out, struct range *range,
                  struct problem *problem) {
  struct draft draft;
  struct intervals alternatives = {0};
  bool ok = draft_start(&draft, range, problem);
  if (ok && range->scheme->notation->write_split) {
    ok = had_memory(problem, alternatives_under_rule(&alternatives, &draft)) &&
         write_alternatives(out, &draft, &alternatives);
  } else if (ok) {
    ok = write_alternatives(out, &draft, &range->intervals);
  }
  intervals_free(&alternatives);
  return draft_finish(&draft, out, ok);
}
