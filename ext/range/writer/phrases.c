#include "phrases.h"

#include "../algebra.h"
#include "../align.h"
#include "../notation.h"
#include "plain.h"
#include "terms.h"

/* How many terms one gap may take, unless the range had them all. */
#define MAX_TERMS_IN_A_GAP 100

/* Find the term that leaves out most of a gap from its start, and move the
 * start past that. Returns an empty text if there is none. */
static span exclude_start(struct draft *draft, struct interval *gap) {
  struct fillings walk = {.patterns = draft->style->exclusions,
                          .versions = own_versions(draft, &gap->lower),
                          .interval = *gap};
  span best = span_none();
  while (fillings_next(&walk, draft)) {
    struct interval excluded = {
        range_interval(&draft->term, 0)->upper,
        range_interval(&draft->term, range_count(&draft->term) - 1)->lower};
    if (bound_compare(&excluded.lower, &walk.interval.lower) == 0 &&
        bound_compare(&excluded.upper, &gap->lower) > 0 &&
        (bound_compare(&excluded.upper, &gap->upper) <= 0 ||
         !plain_between(draft, gap->upper, excluded.upper))) {
      best = walk.term;
      gap->lower = draft_keep_bound(draft, excluded.upper);
    }
  }
  return best;
}

bool phrase_gap(struct buffer *out, struct draft *draft, struct interval gap) {
  size_t size_before = out->size;
  size_t most = draft->was_native ? MAX_RANGE_SIZE : MAX_TERMS_IN_A_GAP;
  for (size_t count = 0; count < most && !draft->no_memory; count++) {
    span term = exclude_start(draft, &gap);
    if (span_empty(term)) break;
    buffer_add_string(out, draft->style->both);
    buffer_add_span(out, term);
    if (interval_empty(&gap)) return true;
  }
  out->size = size_before;
  return false;
}

/* The terms for the two ends of an interval. An open end needs none. */
struct bound_terms {
  span lower, upper;
  span last_gap;       /* for a version at the upper end: see find_upper() */
  bool upper_is_whole; /* that term also gives the lower bound */
};

/* May a term for the upper bound have this lower one too? */
static bool spares_lower(struct draft *draft, const struct bound *own,
                         const struct bound *wanted) {
  return bound_compare(own, wanted) <= 0 ||
         (!bound_is_version(wanted) && !plain_between(draft, *wanted, *own));
}

/* The same for a term for the lower bound, and its upper one. */
static bool spares_upper(const struct bound *own, const struct bound *wanted) {
  return bound_compare(own, wanted) >= 0;
}

/* Offer each filling for one end of its interval. */
static void search_terms(struct nearest *nearest, struct draft *draft,
                         struct fillings *walk, struct bound_terms *terms) {
  while (nearest->fit != FIT_EXACT && fillings_next(walk, draft)) {
    struct interval read = *range_interval(&draft->term, 0);
    if (nearest->better_side > 0) {
      if (!spares_upper(&read.upper, &walk->interval.upper)) continue;
      nearest_offer(nearest, draft, read.lower, walk->term);
    } else if (spares_lower(draft, &read.lower, &walk->interval.lower) &&
               nearest_offer(nearest, draft, read.upper, walk->term)) {
      terms->upper_is_whole =
          bound_compare(&read.lower, &walk->interval.lower) == 0;
    }
  }
}

/* Find the term for a lower bound, with `inwards` 1, or for an upper with -1.
 */
static struct nearest find_term(struct draft *draft, const char *const *list,
                                struct interval interval, int inwards,
                                struct bound_terms *terms) {
  struct nearest nearest = {.wanted =
                                inwards > 0 ? interval.lower : interval.upper,
                            .better_side = inwards};
  struct fillings walk = {.patterns = list,
                          .versions = near_versions(draft, &nearest.wanted),
                          .interval = interval};
  search_terms(&nearest, draft, &walk, terms);
  if (nearest.fit < FIT_BETTER_SIDE && bound_is_version(&nearest.wanted)) {
    walk = (struct fillings){.patterns = list, .interval = interval};
    span version = nearest.wanted.text;
    /* A grammar may allow a separator at the end, but not two in a row. */
    if (char_in((unsigned char)version.end[-1], ".-_")) version.end--;
    stand_ins_add(&walk.versions, draft, version, draft->style->release);
    search_terms(&nearest, draft, &walk, terms);
  }
  return nearest;
}

/* Where <2 refuses the pre-releases of 2, it takes <=2 and !=2 to admit them.
 * That is worth writing only for a range that said so. */
static bool find_upper(struct draft *draft, struct interval interval,
                       struct bound_terms *terms) {
  struct nearest nearest =
      find_term(draft, draft->style->upper, interval, -1, terms);
  if (nearest.fit != FIT_EXACT && draft->was_native &&
      interval.upper.edge == EDGE_BEFORE) {
    struct interval last = interval_around(&interval.upper);
    interval.upper = last.upper;
    terms->last_gap = exclude_start(draft, &last);
    if (!span_empty(terms->last_gap)) {
      nearest = find_term(draft, draft->style->upper, interval, -1, terms);
    }
  }
  terms->upper = nearest.term;
  return nearest.fit != FIT_NONE;
}

static bool find_bound_terms(struct draft *draft, struct interval interval,
                             bool has_gaps, struct bound_terms *terms) {
  const struct style *style = draft->style;
  bool has_upper = !bound_open(&interval.upper);
  if (has_upper && !find_upper(draft, interval, terms)) return false;
  bool may_be_open = has_upper ? !style->needs_lower : has_gaps;
  if (bound_open(&interval.lower) ? may_be_open : terms->upper_is_whole) {
    return true;
  }
  const char *const *list =
      !has_upper && style->lone_lower[0] ? style->lone_lower : style->lower;
  struct nearest nearest = find_term(draft, list, interval, 1, terms);
  terms->lower = nearest.term;
  /* A bound that had to move inwards may have left the interval. */
  return nearest.fit != FIT_NONE &&
         bound_compare(&nearest.bound, &interval.upper) < 0;
}

/* Brackets are the start of the lower term and the end of the upper. */
static span join_terms(struct draft *draft, struct bound_terms terms) {
  const char *both = draft->style->both;
  if (!both && !span_empty(terms.lower) && !span_empty(terms.upper)) {
    text_cut(&terms.lower, ")");
    text_skip(&terms.upper, "(,");
  }
  const span parts[] = {terms.lower, terms.upper, terms.last_gap};
  for (size_t i = 0; i < COUNT(parts); i++) {
    if (both && draft->scratch.size > 0 && !span_empty(parts[i])) {
      buffer_add_string(&draft->scratch, both);
    }
    buffer_add_span(&draft->scratch, parts[i]);
  }
  return draft_keep(draft);
}

/* Make the set that an idiom must be equal to. Under a pre-release rule, that
 * is what the bounds admit. Otherwise it is the interval. */
static bool make_model(struct draft *draft, struct range *model,
                       const struct interval *interval, span bounds) {
  if (style_splits(draft->style)) {
    if (!draft_read(draft, bounds)) return false;
    *model = draft->term;
    draft->term = (struct range){0};
  } else {
    range_reset(model, draft->set->scheme, DEFAULT_OPTIONS);
    intervals_add(&model->intervals, interval);
    model->split =
        !intervals_overlap(&model->intervals, range_prereleases(draft->set));
  }
  draft->no_memory |= range_failed(model);
  return true;
}

/* Where the tool has no pre-release rule, a term may hold pre-releases that a
 * set of releases lacks. The bounds would hold them too. */
static bool term_is_model(struct draft *draft, struct range *model) {
  struct range *term = &draft->term;
  ASSERT(!term->filter.is_active); /* every idiom is a set */
  if (style_splits(draft->style)) {
    bool ok = range_align(term) && range_align(model);
    draft->no_memory |= !ok;
    return ok && range_same(term, model);
  }
  return (model->split || !term->split) &&
         intervals_cover(&term->intervals, &model->intervals) &&
         intervals_cover(&model->intervals, &term->intervals);
}

static span find_idiom(struct draft *draft, struct interval interval,
                       span bounds) {
  struct fillings walk = {.patterns = draft->style->idioms,
                          .versions = own_versions(draft, &interval.lower),
                          .interval = interval};
  struct range model = {0};
  bool found = false;
  if (walk.patterns[0] && make_model(draft, &model, &interval, bounds)) {
    while (!found && fillings_next(&walk, draft)) {
      found = term_is_model(draft, &model);
    }
  }
  range_free(&model);
  return found ? walk.term : span_none();
}

bool phrase_is_prefix(struct draft *draft, struct interval interval) {
  return interval.lower.edge == EDGE_FLOOR && !style_splits(draft->style) &&
         !span_empty(find_idiom(draft, interval, span_none()));
}

/* A tool may take in a version's own local versions or package releases too. */
static span find_pin(struct draft *draft, struct interval pin) {
  const patterns only = {draft->style->pin};
  struct fillings walk = {.patterns = only,
                          .versions = near_versions(draft, &pin.lower)};
  while (fillings_next(&walk, draft)) {
    const struct interval *read = range_interval(&draft->term, 0);
    if (bound_compare(&read->lower, &pin.lower) == 0) return walk.term;
  }
  return span_none();
}

/* The text for an interval, which is empty if its gaps say it all. Returns
 * span_none() if the tool can't say it. */
static span text_of_interval(struct draft *draft, struct interval interval,
                             bool has_gaps) {
  const char *everything = draft->style->everything;
  if (bound_open(&interval.lower) && bound_open(&interval.upper) &&
      everything && !has_gaps) {
    return span_from(everything);
  }
  if (interval_pinned(&interval)) return find_pin(draft, interval);

  struct bound_terms terms = {0};
  if (!find_bound_terms(draft, interval, has_gaps, &terms)) return span_none();
  span bounds = join_terms(draft, terms);
  bool in_union = draft->style->idioms_stand_alone && draft->alternatives > 1;
  span idiom = in_union ? span_none() : find_idiom(draft, interval, bounds);
  if (!span_empty(idiom)) return idiom;
  /* Two bounds that had to move inwards may have passed each other. */
  return span_empty(bounds) || draft_read(draft, bounds) ? bounds : span_none();
}

bool phrase_interval(struct buffer *out, struct draft *draft,
                     struct interval interval, span gaps) {
  span text = text_of_interval(draft, interval, !span_empty(gaps));
  if (!text.at) return false;
  if (span_empty(text) && !span_empty(gaps)) {
    text_skip(&gaps, draft->style->both);
  }
  buffer_add_span(out, text);
  buffer_add_span(out, gaps);
  return true;
}
