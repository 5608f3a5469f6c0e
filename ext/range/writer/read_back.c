#include "read_back.h"

#include "plain.h"

/* Does a hold a plain version that b lacks? */
static bool has_more_plain(struct draft *draft, const struct intervals *a,
                           const struct intervals *b) {
  struct intervals more = {0};
  intervals_subtract(&more, a, b);
  draft->no_memory |= intervals_failed(&more);
  bool found = false;
  for (size_t i = 0; !found && i < intervals_count(&more); i++) {
    const struct interval *interval = intervals_at(&more, i);
    found = plain_between(draft, interval->lower, interval->upper);
  }
  intervals_free(&more);
  return found;
}

bool check_by_reading(struct draft *draft, const struct buffer *text,
                      text_reader *read) {
  if (text->size > MAX_RANGE_SIZE) return true; /* draft_finish() says so */
  struct range *again = &draft->term;
  struct problem refusal = {0};
  if (read(again, draft->set->scheme, DEFAULT_OPTIONS, buffer_span(text),
           &refusal)) {
    intervals_merge(&again->intervals);
    if (!has_more_plain(draft, &again->intervals, &draft->releases) &&
        !has_more_plain(draft, &draft->releases, &again->intervals)) {
      return true;
    }
  } else {
    draft->no_memory |= refusal.no_memory;
  }
  return problem_set(draft->problem,
                     "cannot write %s for another program, which would not "
                     "read %s as that",
                     quoted(buffer_span(&draft->set->source)).text,
                     quoted(buffer_span(text)).text);
}
