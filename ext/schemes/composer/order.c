/* The order of COMPOSER versions. */
#include "members.h"

#include "../../core/compare.h"

/* What x stands for in a line, and so does a place that a line leaves out. */
#define WILD_PLACE "9999999"

enum {
  COMPOSER_AT_START,
  COMPOSER_IN_NUMBERS,
  COMPOSER_IN_SUFFIX,
};

/* A line has four places, so all its tokens fit one step. */
static void push_line(struct stream *stream, span places) {
  span numbers[COMPOSER_PLACES];
  size_t count = COMPOSER_PLACES;
  for (size_t i = 0; i < count; i++) {
    numbers[i] = composer_next_place(&places);
    if (!text_is_digits(numbers[i])) numbers[i] = span_from(WILD_PLACE);
  }
  while (number_is_zero(numbers[count - 1])) count--;
  for (size_t i = 0; i < count; i++) push_number(stream, numbers[i]);
  push_mark(stream, COMPOSER_DEV);
}

/* Zeros at the end have no tokens, since an absent number is 0. */
static span without_zeros_at_end(span numbers) {
  const char *last = numbers.end;
  while (last != numbers.at && (last[-1] == '0' || !ascii_digit(last[-1]))) {
    last--;
  }
  while (last != numbers.end && ascii_digit(*last)) last++;
  return (span){numbers.at, last};
}

static bool start_composer(struct stream *stream) {
  struct composer version = composer_parts_of(stream->text);
  if (!span_empty(version.branch)) {
    push_word(stream, COMPOSER_BRANCH, version.branch, false);
    return false;
  }
  if (composer_is_line(&version)) {
    push_line(stream, version.places);
    return false;
  }
  stream->rest = without_zeros_at_end(version.numbers);
  stream->ahead = version.suffix;
  stream->state = COMPOSER_IN_NUMBERS;
  /* The floor of 0 has no tokens of its own, yet lies above the branches. */
  if (stream->end_rank == RANK_FLOOR && span_empty(stream->rest) &&
      span_empty(version.suffix)) {
    push_mark(stream, COMPOSER_DEV);
  }
  return true;
}

static bool start_suffix(struct stream *stream) {
  if (span_empty(stream->ahead)) return false;
  struct composer version = composer_parts_of(stream->text);
  if (version.word && version.word->rank == COMPOSER_STABLE) return false;
  if (version.word) push_mark(stream, (char)version.word->rank);
  stream->rest = version.word_numbers;
  if (!version.dev) stream->ahead.end = stream->ahead.at;
  stream->state = COMPOSER_IN_SUFFIX;
  return true;
}

/* `rest` has the numbers that are left, of the version or of its word. `ahead`
 * has the suffix, and then is empty unless that ends in dev. */
bool composer_step(struct stream *stream) {
  if (stream->state == COMPOSER_AT_START && !start_composer(stream)) {
    return false;
  }
  for (size_t i = 0; i < COMPOSER_PLACES && !span_empty(stream->rest); i++) {
    push_number(stream, composer_next_place(&stream->rest));
  }
  if (!span_empty(stream->rest)) return true;
  if (stream->state == COMPOSER_IN_NUMBERS) return start_suffix(stream);
  if (!span_empty(stream->ahead)) push_mark(stream, COMPOSER_DEV);
  return false;
}

/* The automaton takes the usual versions: a v, and up to four numbers that are
 * no date. */
enum {
  PLAIN_START = FIRST_STATE,
  PLAIN_AFTER_V,
  PLAIN_DIGIT_1,
  PLAIN_DIGIT_2,
  PLAIN_DIGIT_3,
  PLAIN_WANTS_MINOR,
  PLAIN_IN_MINOR,
  PLAIN_WANTS_PATCH,
  PLAIN_IN_PATCH,
  PLAIN_WANTS_FOURTH,
  PLAIN_IN_FOURTH,
};

/* clang-format off */
static const transitions composer_states[] = {
  [PLAIN_START] = {ON_DIGITS(PLAIN_DIGIT_1), ['v'] = PLAIN_AFTER_V},
  [PLAIN_AFTER_V] = {ON_DIGITS(PLAIN_DIGIT_1)},
  [PLAIN_DIGIT_1] = {ON_DIGITS(PLAIN_DIGIT_2), ['.'] = PLAIN_WANTS_MINOR},
  [PLAIN_DIGIT_2] = {ON_DIGITS(PLAIN_DIGIT_3), ['.'] = PLAIN_WANTS_MINOR},
  [PLAIN_DIGIT_3] = {['.'] = PLAIN_WANTS_MINOR},
  [PLAIN_WANTS_MINOR] = {ON_DIGITS(PLAIN_IN_MINOR)},
  [PLAIN_IN_MINOR] = {ON_DIGITS(PLAIN_IN_MINOR), ['.'] = PLAIN_WANTS_PATCH},
  [PLAIN_WANTS_PATCH] = {ON_DIGITS(PLAIN_IN_PATCH)},
  [PLAIN_IN_PATCH] = {ON_DIGITS(PLAIN_IN_PATCH), ['.'] = PLAIN_WANTS_FOURTH},
  [PLAIN_WANTS_FOURTH] = {ON_DIGITS(PLAIN_IN_FOURTH)},
  [PLAIN_IN_FOURTH] = {ON_DIGITS(PLAIN_IN_FOURTH)},
};
/* clang-format on */

PRIVATE_DATA const struct syntax composer_syntax = {
    .table = composer_states,
    .ends = 1U << PLAIN_DIGIT_1 | 1U << PLAIN_DIGIT_2 | 1U << PLAIN_DIGIT_3 |
            1U << PLAIN_IN_MINOR | 1U << PLAIN_IN_PATCH |
            1U << PLAIN_IN_FOURTH};

static span without_v(span text) {
  text.at += byte_at(text, 0) == 'v';
  return text;
}

static NOINLINE int compare_unusual(const struct scheme *scheme, span a,
                                    span b) {
  bool a_is_plain = syntax_fits(&composer_syntax, a);
  bool b_is_plain = syntax_fits(&composer_syntax, b);
  /* A branch is less than any number, and so is an invalid text. */
  if (a_is_plain && byte_at(b, 0) == 'd') return 1;
  if (b_is_plain && byte_at(a, 0) == 'd') return -1;
  if (!a_is_plain || !b_is_plain) return compare_plainly(scheme, a, b);
  a = without_v(a);
  b = without_v(b);
  return numbers_take_and_compare(&a, &b);
}

/* prefix8_compare() alone is not sound here: it puts 2020-05 before 2020.1. But
 * if the greater is a plain version, then the other is no date either. */
int composer_compare(const struct scheme *scheme, span a, span b) {
  if (text_same(a, b)) return 0;
  int order = prefix8_compare(without_v(a), without_v(b));
  const span pair[] = {b, a}; /* an index is faster here than a branch */
  if (order != 0 && syntax_fits(&composer_syntax, pair[order > 0])) {
    return order;
  }
  return compare_unusual(scheme, a, b);
}

/* Here both are known to be valid, so the greater need not be plain. It only
 * must not be a date. That matters for ranges, whose bounds end in -dev. */
int composer_compare_ordered(const struct scheme *scheme, span a, span b) {
  int order = prefix8_compare(without_v(a), without_v(b));
  span greater = without_v(order > 0 ? a : b);
  span first_number = text_take_ascii(&greater, CHAR_DIGIT);
  if (order != 0 && span_size(first_number) < COMPOSER_DATE_DIGITS) {
    return order;
  }
  return compare_unusual(scheme, a, b);
}
