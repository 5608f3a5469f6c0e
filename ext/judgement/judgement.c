#include "judgement.h"

#include "../core/compare.h"
#include "../core/key.h"
#include "../core/parts.h"
#include "../range/kind.h"
#include "../schemes/list.h"

/* Find the first number that differs. Returns 0 for the epoch or the major, 1
 * for the minor and so on, and sets *order to the order of those numbers. */
static size_t first_differing_number(const struct release_traits *a,
                                     const struct release_traits *b,
                                     int *order) {
  span x = a->leading.numbers;
  span y = b->leading.numbers;
  *order = number_compare(a->leading.epoch, b->leading.epoch);
  for (size_t place = 0; *order == 0; place++) {
    if (span_empty(x) && span_empty(y)) return LEADING_PART_COUNT;
    *order = number_compare(numbers_next(&x), numbers_next(&y));
    if (*order != 0) return place;
  }
  return 0;
}

/* In a free-form scheme, go by the numbers, because the scheme's order can
 * mislead: MAVEN sorts v2.0 before 1.0. In any other scheme, return 0, so that
 * the caller goes by the scheme's order. */
static int order_by_numbers(const struct release_traits *a, int order) {
  return a->scheme->free_form ? order : 0;
}

/* A fast path for the half of a catalogue that has lower numbers: does `a` have
 * lower leading numbers than `b`, as far as eight bytes tell? */
static bool surely_lower(const struct scheme *scheme, span a, span b) {
  return scheme->free_form && prefix8_compare(a, b) < 0;
}

/* How many numbers a compatible release keeps. In some schemes, that is up to
 * the first that is not 0, as in the range ^0.21. */
static size_t breaking_places(const struct release_traits *traits) {
  size_t count = 1;
  span numbers = traits->leading.numbers;
  if (!traits->scheme->zero_major_breaks) return count;
  while (count < LEADING_PART_COUNT && number_is_zero(numbers_next(&numbers))) {
    count++;
  }
  return count;
}

static const char *upgrade_step(const struct release_traits *from,
                                const struct release_traits *to) {
  const struct scheme *scheme = to->scheme;
  if (from->on_dated_line != to->on_dated_line ||
      (scheme->is_branch && scheme->is_branch(to->text)) ||
      text_compare_bytes(from->flavour, to->flavour) != 0) {
    return NULL;
  }
  int order;
  size_t place = first_differing_number(to, from, &order);
  order = order_by_numbers(to, order);
  if (order == 0) {
    order = compare_versions(scheme, to->undecorated, from->undecorated);
  }
  if (order <= 0 &&
      (!to->stable || span_empty(from->final_release) ||
       compare_versions(scheme, to->undecorated, from->final_release) < 0)) {
    return NULL;
  }
  if (place < breaking_places(from)) place = 0;
  return place < LEADING_PART_COUNT ? scheme->parts[place].name : "other";
}

bool judge_upgrade(const struct scheme *scheme, span from, span to,
                   bool only_stable, const char **step) {
  *step = NULL;
  if (surely_lower(scheme, to, from)) return true;
  struct release_traits from_traits;
  struct release_traits to_traits;
  bool ok = release_traits_read(&from_traits, scheme, from);
  ok = release_traits_read(&to_traits, scheme, to) && ok;
  if (ok && (to_traits.stable || !only_stable)) {
    *step = upgrade_step(&from_traits, &to_traits);
  }
  release_traits_free(&from_traits);
  release_traits_free(&to_traits);
  return ok;
}

static int compare_newness(const struct release_traits *a,
                           const struct release_traits *b) {
  int order = ORDER(b->on_dated_line, a->on_dated_line);
  if (order != 0) return order;
  first_differing_number(a, b, &order);
  order = order_by_numbers(a, order);
  if (order == 0) order = ORDER(span_empty(a->flavour), span_empty(b->flavour));
  if (order == 0) {
    order = compare_versions(a->scheme, a->undecorated, b->undecorated);
  }
  if (order == 0) order = compare_versions(a->scheme, b->text, a->text);
  return order ? order : text_compare_bytes(a->text, b->text);
}

bool judge_newest(const struct scheme *scheme, span version, span best,
                  bool *wins) {
  /* Lower numbers can beat a date, as 3.2 beats 20040616. A first number of
   * three digits or fewer is no date. */
  bool best_is_undated =
      memchr(best.at, '.', span_size(best) < 4 ? span_size(best) : 4);
  *wins = false;
  if (best_is_undated && surely_lower(scheme, version, best)) return true;
  struct release_traits ours;
  bool ok = release_traits_read(&ours, scheme, version);
  *wins = ok && ours.stable;
  if (*wins && !span_empty(best)) {
    struct release_traits theirs;
    ok = release_traits_read(&theirs, scheme, best);
    *wins = compare_newness(&ours, &theirs) > 0;
    release_traits_free(&theirs);
  }
  release_traits_free(&ours);
  return ok;
}

void judge_numbers_key(struct buffer *out,
                       const struct release_traits *traits) {
  char storage[64];
  struct buffer numbers = BUFFER_ON(storage);
  number_write(&numbers, traits->leading.epoch);
  buffer_add_char(&numbers, '.');
  numbers_write(&numbers, traits->leading.numbers,
                numbers_count(traits->leading.numbers), false);
  key_write(out, &maven_scheme, buffer_span(&numbers));
  out->failed |= numbers.failed;
  buffer_free(&numbers);
}

void judge_series(struct buffer *out, const struct release_traits *traits,
                  size_t count) {
  buffer_add_string(out, traits->on_dated_line ? "dated/" : "plain/");
  buffer_add_span(out, traits->flavour);
  if (count == 0) return;
  buffer_add_char(out, '/');
  number_write(out, traits->leading.epoch);
  buffer_add_char(out, ':');
  size_t least = breaking_places(traits);
  numbers_write(out, traits->leading.numbers, count > least ? count : least,
                false);
}

/* Go and NuGet select the least version that a requirement admits, and the
 * others the newest. A bare 1.2 in NPM or CARGO is a range, and so is an RPM
 * version without a release. */
span judge_named(const struct range *requirement) {
  if (range_count(requirement) != 1) return span_none();
  const struct scheme *scheme = requirement->scheme;
  const struct interval *interval = range_interval(requirement, 0);
  bool least = scheme->tool_selects_least && !requirement->split &&
               requirement->form != FORM_WILDCARD &&
               bound_open(&interval->upper);
  bool bare = requirement->form == FORM_BARE &&
              (!requirement->split || interval_pinned(interval));
  bool named = (least || bare || range_is_hard(requirement)) &&
               interval->lower.edge == EDGE_BEFORE &&
               interval->upper.edge != EDGE_CEILING;
  return named ? interval->lower.text : span_none();
}
