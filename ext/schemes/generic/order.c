/* The grammar and the order of GENERIC.
 *
 *     ["v"] number {"." number} [tail]   or   ["v"] number {"_" number} [tail]
 *
 * The tail is ASCII letters, digits, spaces and . _ + - ~ ( ) */
#include "members.h"

#include "../../core/compare.h"

/* The leading numbers have RANK_NUMBER, which is greater than all of these. */
enum {
  GENERIC_PRERELEASE_RANK = '$',
  GENERIC_TAIL_NUMBER_RANK = '*',
  GENERIC_WORD_RANK = '+',
};

/* A tail may hold all that the numbers do, so one state serves for both. */
enum {
  GENERIC_WANTS_V = FIRST_STATE,
  GENERIC_WANTS_DIGIT,
  GENERIC_WITHIN,
};

/* clang-format off */
static const transitions generic_states[] = {
  [GENERIC_WANTS_V] = {ON_DIGITS(GENERIC_WITHIN),
                       ['v'] = GENERIC_WANTS_DIGIT, ['V'] = GENERIC_WANTS_DIGIT},
  [GENERIC_WANTS_DIGIT] = {ON_DIGITS(GENERIC_WITHIN)},
  [GENERIC_WITHIN] = {ON_ALPHANUMERICS(GENERIC_WITHIN),
                      ['.'] = GENERIC_WITHIN, ['_'] = GENERIC_WITHIN,
                      ['+'] = GENERIC_WITHIN, ['-'] = GENERIC_WITHIN,
                      ['~'] = GENERIC_WITHIN, [' '] = GENERIC_WITHIN,
                      ['('] = GENERIC_WITHIN, [')'] = GENERIC_WITHIN},
};
/* clang-format on */

static const char *const generic_expected[] = {
    [GENERIC_WANTS_V] = "a digit or 'v'",
    [GENERIC_WANTS_DIGIT] = "a digit",
    [GENERIC_WITHIN] = "a letter, a digit, a space or one of ._+-~()",
};

PRIVATE_DATA const struct syntax generic_syntax = {
    generic_states, 1U << GENERIC_WITHIN, generic_expected};

/* The states of a stream. It keeps the numbers that are left in `ahead`. */
enum {
  GENERIC_UNREAD,
  GENERIC_BEFORE_TAIL,
  GENERIC_IN_TAIL,
};

static bool push_tail_item(struct stream *stream) {
  struct generic_tail tail = {stream->rest, stream->scheme->rules,
                              stream->state == GENERIC_IN_TAIL};
  struct generic_item item;
  if (!generic_next_significant(&tail, &item)) return false;
  if (item.place != GENERIC_UNLISTED) {
    push_place(stream, GENERIC_PRERELEASE_RANK, item.place);
  } else if (ascii_digit(*item.text.at)) {
    push_mark(stream, GENERIC_TAIL_NUMBER_RANK);
    push_number(stream, item.text);
  } else {
    push_word(stream, GENERIC_WORD_RANK, item.meaning, true);
  }
  stream->rest = tail.rest;
  if (tail.started) stream->state = GENERIC_IN_TAIL;
  return !span_empty(tail.rest);
}

bool generic_step(struct stream *stream) {
  if (stream->state == GENERIC_UNREAD) {
    text_skip_letter(&stream->rest, 'v');
    span numbers = numbers_leading_with_underscores(stream->rest);
    stream->ahead = numbers_significant(numbers);
    stream->rest.at = numbers.end;
    stream->state = GENERIC_BEFORE_TAIL;
  }
  if (span_empty(stream->ahead)) return push_tail_item(stream);
  push_number(stream, numbers_next(&stream->ahead));
  return !span_empty(stream->ahead) || !span_empty(stream->rest);
}

/* The numbers are read straight from the text. compare_differing_numbers() is
 * sound for the tails, where the same text before a number gives the same
 * tokens. */
int generic_compare(const struct scheme *scheme, span a, span b) {
  text_skip_letter(&a, 'v');
  text_skip_letter(&b, 'v');
  int order = numbers_take_and_compare_by(&a, numbers_separator(a), &b,
                                          numbers_separator(b));
  if (order != 0 || (span_empty(a) && span_empty(b))) return order;
  order = compare_differing_numbers(a, b, first_difference(a, b));
  return order ? order : compare_rests(scheme, a, b, GENERIC_BEFORE_TAIL);
}
