#include "judgement.h"

#include "../core/compare.h"
#include "../core/key.h"
#include "../core/parts.h"
#include "../range/kind.h"
#include "../schemes/list.h"

/* The place of the first number that differs, from 0 for an epoch or a major,
 * and in *order which is the greater. */
static size_t first_difference(const struct intent *a, const struct intent *b,
                               int *order) {
  span x = a->head.numbers;
  span y = b->head.numbers;
  *order = number_compare(a->head.epoch, b->head.epoch);
  for (size_t place = 0; *order == 0; place++) {
    if (span_empty(x) && span_empty(y)) return LEADING_PART_COUNT;
    *order = number_compare(numbers_next(&x), numbers_next(&y));
    if (*order != 0) return place;
  }
  return 0;
}

/* Where any text is a version, the order may be upset by a prefix or a long
 * number. Other schemes know better than their numbers do. */
static int order_by_numbers(const struct intent *a, int order) {
  return a->scheme->free_form ? order : 0;
}

const char *judge_upgrade(const struct intent *from, const struct intent *to) {
  const struct scheme *scheme = to->scheme;
  if (!to->stable || from->dated != to->dated ||
      text_compare_bytes(from->flavour, to->flavour) != 0) {
    return NULL;
  }
  int order;
  size_t place = first_difference(to, from, &order);
  order = order_by_numbers(to, order);
  if (order == 0) order = compare_versions(scheme, to->plain, from->plain);
  if (order <= 0 && (span_empty(from->stem) ||
                     compare_versions(scheme, to->plain, from->stem) < 0)) {
    return NULL;
  }
  return place < LEADING_PART_COUNT ? scheme->parts[place].name : "other";
}

static int compare_newness(const struct intent *a, const struct intent *b) {
  int order = ORDER(b->dated, a->dated);
  if (order != 0) return order;
  first_difference(a, b, &order);
  order = order_by_numbers(a, order);
  if (order == 0) order = ORDER(span_empty(a->flavour), span_empty(b->flavour));
  if (order == 0) order = compare_versions(a->scheme, a->plain, b->plain);
  if (order == 0) order = compare_versions(a->scheme, b->text, a->text);
  return order ? order : text_compare_bytes(a->text, b->text);
}

bool judge_newest(const struct scheme *scheme, span version, span best,
                  bool *wins) {
  /* Lower numbers lose to a best one that is too short to be a date. */
  *wins = false;
  if (scheme->free_form &&
      memchr(best.at, '.', span_size(best) < 4 ? span_size(best) : 4) &&
      eight_order(version, best, 0) < 0) {
    return true;
  }
  struct intent ours;
  bool ok = intent_open(&ours, scheme, version);
  *wins = ok && ours.stable;
  if (*wins && !span_empty(best)) {
    struct intent theirs;
    ok = intent_open(&theirs, scheme, best);
    *wins = compare_newness(&ours, &theirs) > 0;
    intent_close(&theirs);
  }
  intent_close(&ours);
  return ok;
}

void judge_numbers_key(struct buffer *out, const struct intent *intent) {
  char storage[64];
  struct buffer numbers = BUFFER_ON(storage);
  number_write(&numbers, intent->head.epoch);
  buffer_add_char(&numbers, '.');
  buffer_add_span(&numbers, intent->head.numbers);
  key_write(out, &maven_scheme, buffer_span(&numbers));
  out->failed |= numbers.failed;
  buffer_free(&numbers);
}

void judge_series(struct buffer *out, const struct intent *intent,
                  size_t count) {
  buffer_add_string(out, intent->dated ? "dated/" : "plain/");
  buffer_add_span(out, intent->flavour);
  if (count == 0) return;
  buffer_add_char(out, '/');
  number_write(out, intent->head.epoch);
  buffer_add_char(out, ':');
  numbers_write(out, intent->head.numbers, count, false);
}

/* Go and NuGet take the least version that will do, and the others the newest.
 * A bare version of NPM or CARGO, or one of RPM with no release, is a choice.
 */
span judge_named(const struct range *requirement) {
  if (range_count(requirement) != 1) return span_none();
  const struct scheme *scheme = requirement->scheme;
  const struct interval *interval = range_interval(requirement, 0);
  bool least = (scheme == &go_scheme || scheme == &nuget_scheme) &&
               !requirement->filter && bound_open(&interval->upper);
  bool bare = requirement->form == FORM_BARE &&
              (!requirement->rule || interval_pinned(interval));
  bool named = (least || bare || range_is_hard(requirement)) &&
               interval->lower.edge == EDGE_BEFORE &&
               interval->upper.edge != EDGE_CEILING;
  return named ? interval->lower.text : span_none();
}
