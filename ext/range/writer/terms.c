#include "terms.h"

#include "../../core/epoch_and_numbers.h"
#include "plain.h"

/* Longer series are not worth trying. */
#define MAX_STEM_NUMBERS 8

/* The lower bound's epoch and first `count` numbers. It is empty if neither
 * bound has nearly so many. */
static span stem_of(struct draft *draft, const struct interval *interval,
                    size_t count) {
  const struct scheme *scheme = draft->set->scheme;
  struct epoch_and_numbers lower =
      read_epoch_and_numbers(scheme, plain_part(&interval->lower));
  struct epoch_and_numbers upper =
      read_epoch_and_numbers(scheme, plain_part(&interval->upper));
  size_t most = numbers_count(lower.numbers) + numbers_count(upper.numbers);
  if (count > most || count > MAX_STEM_NUMBERS) return span_none();
  write_before_numbers(&draft->scratch, lower);
  numbers_write(&draft->scratch, lower.numbers, count, false);
  return draft_keep(draft);
}

/* What goes into a pattern's %v or %n at the next try, or an empty text after
 * the last. A pattern without either is tried once. */
static span next_filling(struct fillings *walk, struct draft *draft,
                         span pattern) {
  size_t i = walk->tried++;
  if (text_has(pattern, "%n")) return stem_of(draft, &walk->interval, i + 1);
  if (!text_has(pattern, "%v")) return i == 0 ? pattern : span_none();
  return i < walk->versions.count ? walk->versions.versions[i] : span_none();
}

/* What goes into a pattern's %u or %l. */
static span upper_filling(struct draft *draft, const struct bound *upper,
                          span pattern) {
  if (text_has(pattern, "%u")) return own_versions(draft, upper).versions[0];
  if (!text_has(pattern, "%l")) return span_none();
  span numbers = plain_part(upper);
  while (text_cut(&numbers, ".0")) {
  }
  if (text_is(numbers, "0")) return span_none();
  span last = numbers_after(numbers, numbers_count(numbers) - 1);
  buffer_add_span(&draft->scratch, (span){numbers.at, last.at});
  number_write_previous(&draft->scratch, last);
  return draft_keep(draft);
}

static span fill_pattern(struct draft *draft, span pattern, span filling,
                         span upper) {
  span before;
  while (text_take_before(&pattern, "%", &before)) {
    buffer_add_span(&draft->scratch, before);
    buffer_add_span(&draft->scratch, char_in((unsigned char)*pattern.at++, "ul")
                                         ? upper
                                         : filling);
  }
  buffer_add_span(&draft->scratch, before);
  return draft_keep(draft);
}

bool fillings_next(struct fillings *walk, struct draft *draft) {
  while (walk->pattern < MAX_PATTERNS && walk->patterns[walk->pattern]) {
    span pattern = span_from(walk->patterns[walk->pattern]);
    span filling = next_filling(walk, draft, pattern);
    if (span_empty(filling)) {
      walk->pattern++;
      walk->tried = 0;
      continue;
    }
    span upper = upper_filling(draft, &walk->interval.upper, pattern);
    walk->term = fill_pattern(draft, pattern, filling, upper);
    span rest = walk->term;
    const char *misread = draft->style->misread;
    if (misread && text_skip(&rest, misread)) continue;
    if (draft_read(draft, walk->term)) return true;
  }
  return false;
}
