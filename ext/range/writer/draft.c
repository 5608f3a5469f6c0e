#include "draft.h"

#include "../algebra.h"
#include "../parse.h"
#include "../tidy.h"
#include "../vers.h"

/* Brackets may be a tool's notation too. But they say no more than their
 * bounds, so nothing depends on knowing that. A formula may start with a
 * parenthesis of its own. */
static bool is_in_own_notation(const struct range *range) {
  span source = buffer_span(&range->source);
  span type;
  bool is_brackets =
      !range->is_formula && char_in((unsigned char)*source.at, "[(");
  return !range->is_set && !range->options.advisory &&
         range->options.bare == BARE_DEFAULT &&
         range->options.prereleases == PRERELEASES_NAMED && !is_brackets &&
         !vers_type(source, &type);
}

bool draft_start(struct draft *draft, struct range *range,
                 struct problem *problem) {
  *draft = (struct draft){.set = range,
                          .style = range->scheme->notation->style,
                          .problem = problem,
                          .was_native = is_in_own_notation(range)};
  if (!range_make_set(range, problem)) return false;
  if (!range_tidy(range)) return problem_no_memory(problem);
  intervals_add_all(&draft->releases, &range->intervals);
  draft->no_memory = intervals_failed(&draft->releases);
  if (!range_empty(range)) return true;
  return problem_set(problem,
                     "cannot write %s for another program: the set is empty",
                     quoted(buffer_span(&range->source)).text);
}

bool draft_finish(struct draft *draft, const struct buffer *out, bool ok) {
  if (draft->no_memory || draft->scratch.failed || out->failed) {
    ok = problem_no_memory(draft->problem);
  } else if (out->size > MAX_RANGE_SIZE) {
    ok = problem_set(draft->problem,
                     "the range %s is too long: the limit is %d bytes",
                     quoted(buffer_span(out)).text, MAX_RANGE_SIZE);
  }
  intervals_free(&draft->releases);
  buffer_free(&draft->scratch);
  arena_free(&draft->texts);
  range_free(&draft->term);
  return ok;
}

bool draft_refuse(struct draft *draft, const char *notation, const char *what,
                  struct interval interval) {
  interval_write(&draft->scratch, &interval);
  return problem_set(draft->problem, "%s cannot write %s %s", notation, what,
                     quoted(draft_keep(draft)).text);
}

span draft_keep(struct draft *draft) {
  span text;
  draft->no_memory |= !arena_take(&draft->texts, &draft->scratch, &text);
  return text;
}

struct bound draft_keep_bound(struct draft *draft, struct bound bound) {
  if (arena_copy(&draft->texts, &bound.text)) return bound;
  draft->no_memory = true;
  return interval_everything(bound.scheme).lower;
}

bool draft_read(struct draft *draft, span text) {
  struct range *term = &draft->term;
  struct problem refusal = {0};
  if (!range_parse(term, draft->set->scheme, DEFAULT_OPTIONS, text, &refusal)) {
    draft->no_memory |= refusal.no_memory;
    return false;
  }
  intervals_merge(&term->intervals);
  return range_count(term) > 0;
}
