#include "native.h"

#include "../algebra.h"
#include "../align.h"
#include "../parse.h"
#include "phrases.h"
#include "plain.h"
#include "read_back.h"
#include "rules.h"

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
 */
static struct interval take_alternative(struct draft *draft,
                                        const struct intervals *list,
                                        size_t *next, struct buffer *gaps) {
  struct interval whole = *intervals_at(list, *next);
  gaps->size = 0;
  for (++*next; *next < intervals_count(list); ++*next) {
    const struct interval *more = intervals_at(list, *next);
    struct interval gap = {whole.upper, more->lower};
    bool stands_alone = draft->style->either && phrase_is_prefix(draft, whole);
    if (stands_alone || !phrase_gap(gaps, draft, gap)) break;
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
  if (!plain_between(draft, interval.lower, interval.upper)) return true;
  return draft_refuse(draft, draft->set->scheme->name, "the interval",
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
  return ok;
}

static bool write_set(struct buffer *out, struct draft *draft) {
  struct interval extent = range_extent(draft->set);
  struct alternatives alternatives = {0};
  bool ok =
      had_memory(draft->problem, alternatives_by_rule(&alternatives, draft));
  draft->alternatives = intervals_count(&alternatives.ordinary) +
                        intervals_count(&alternatives.with_prereleases);
  ok = ok && write_alternatives(out, draft, &alternatives.ordinary) &&
       write_alternatives(out, draft, &alternatives.with_prereleases);
  intervals_free(&alternatives.ordinary);
  intervals_free(&alternatives.with_prereleases);
  if (!ok || out->size > 0) return ok;
  draft_refuse(draft, draft->set->scheme->name, "the versions in", extent);
  return problem_add(draft->problem,
                     ", since its tool has no range for just those");
}

/* Do two texts admit the same versions? */
static bool texts_agree(struct draft *draft, span a, span b) {
  struct range x = {0};
  struct range y = {0};
  struct problem problem = {0};
  const struct scheme *scheme = draft->set->scheme;
  bool agree = range_parse(&x, scheme, DEFAULT_OPTIONS, a, &problem) &&
               range_parse(&y, scheme, DEFAULT_OPTIONS, b, &problem) &&
               had_memory(&problem, range_prepare(&x, &y) && range_align(&x) &&
                                        range_align(&y)) &&
               range_covers(&x, &y) && range_covers(&y, &x);
  draft->no_memory |= problem.no_memory;
  range_free(&x);
  range_free(&y);
  return agree;
}

static bool is_floor_or_ceiling(const struct bound *bound) {
  return !bound_open(bound) && !bound_is_version(bound);
}

/* Comparisons can say exactly what a range admits, unless it has these. */
static bool has_rule_or_prefixes(const struct range *range) {
  bool found = range->split;
  for (size_t i = 0; !found && i < range_count(range); i++) {
    found = is_floor_or_ceiling(&range_interval(range, i)->lower) ||
            is_floor_or_ceiling(&range_interval(range, i)->upper);
  }
  return found;
}

/* A formula can name pre-releases, or join prefixes, in ways that our terms
 * don't. It is then written as it was given. */
bool write_native(struct buffer *out, struct range *range,
                  struct problem *problem) {
  struct draft draft;
  bool may_stay = range->is_formula && has_rule_or_prefixes(range);
  if (!draft_start(&draft, range, problem)) {
    return draft_finish(&draft, out, false);
  }
  span given = buffer_span(&range->source);
  bool ok = write_set(out, &draft);
  if (may_stay && draft.was_native &&
      (ok ? !texts_agree(&draft, buffer_span(out), given)
          : !problem->no_memory)) {
    out->size = 0;
    buffer_add_span(out, given);
    ok = true;
  }
  ok = ok && check_by_reading(&draft, out, range_parse);
  return draft_finish(&draft, out, ok);
}
