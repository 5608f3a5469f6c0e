/* The order of CONDA.
 *
 * A component is a number, and then pairs of a word and a number. Any of those
 * numbers may be missing, and is then 0. So is a missing component.
 *
 * A missing word is greater than every word but `post`. So 1.dev and 1.0.dev
 * are less than 1, and 1.0.1 is greater. That is why a 0 that starts a
 * component has two tokens: it takes the side of what follows it. */
#include "members.h"

#include "../../core/compare.h"

enum {
  CONDA_DEV = '#',
  CONDA_WORD = '$',
  CONDA_ZERO_BELOW = '&',
  CONDA_LOCAL_BELOW = '(',
  CONDA_LOCAL_ABOVE = '*',
  CONDA_POST = '^',
  CONDA_UNDERSCORE = '_',
};

/* Where a version lies, from the one that ends just before some components. */
enum conda_side {
  CONDA_LEVEL,
  CONDA_BELOW,
  CONDA_ABOVE,
};

/* Is the first character of a text an underscore that ends main? */
static bool starts_last_underscore(span text) {
  char next = byte_at(text, 1);
  return conda_is_underscore(byte_at(text, 0)) && (next == '\0' || next == '+');
}

static span take_conda_word(span *rest) {
  span word = text_take_ascii(rest, CHAR_LETTER);
  if (starts_last_underscore(*rest)) word.end = ++rest->at;
  return word;
}

/* Consume zeros and separators, up to anything that tells the side. The end of
 * a floor is below, like a word. */
static enum conda_side take_zeros(span *rest, char end_rank) {
  while (!span_empty(*rest) && char_in((unsigned char)*rest->at, "0._-") &&
         !starts_last_underscore(*rest)) {
    rest->at++;
  }
  if (span_empty(*rest) && end_rank == RANK_FLOOR) return CONDA_BELOW;
  if (span_empty(*rest) || *rest->at == '+') return CONDA_LEVEL;
  span ahead = *rest;
  bool above =
      ascii_digit(*ahead.at) || text_is_name(take_conda_word(&ahead), "post");
  return above ? CONDA_ABOVE : CONDA_BELOW;
}

/* Push the number that starts a component. The stream's state is the side of
 * all zeros up to `ahead.end`, so that a long run of them is scanned once. */
static void push_first_number(struct stream *stream) {
  const char *start = stream->rest.at;
  span digits = text_take_ascii(&stream->rest, CHAR_DIGIT);
  if (!number_is_zero(digits)) {
    push_number(stream, digits);
    return;
  }
  if (start >= stream->ahead.end) {
    span rest = stream->rest;
    stream->state = (int)take_zeros(&rest, stream->end_rank);
    stream->ahead.end = rest.at;
  }
  if (stream->state == CONDA_BELOW) push_mark(stream, CONDA_ZERO_BELOW);
  if (stream->state == CONDA_ABOVE) push_number(stream, digits);
}

/* The underscore is less than any letter, and so is the dash that stands for
 * it. Both must give the same word, so that is a mark after the letters. */
static void push_word_and_number(struct stream *stream) {
  span word = take_conda_word(&stream->rest);
  if (text_is_name(word, "dev")) {
    push_mark(stream, CONDA_DEV);
  } else if (text_is_name(word, "post")) {
    push_mark(stream, CONDA_POST);
  } else {
    bool has_underscore = !ascii_letter(word.end[-1]);
    word.end -= has_underscore;
    push_word(stream, CONDA_WORD, word, true);
    if (has_underscore) push_mark(stream, CONDA_UNDERSCORE);
  }
  /* The floor of 1rc is below every number that may follow. */
  if (span_empty(stream->rest) && stream->end_rank == RANK_FLOOR) return;
  push_number(stream, text_take_ascii(&stream->rest, CHAR_DIGIT));
}

static void start_local(struct stream *stream) {
  span rest = stream->rest;
  enum conda_side side = take_zeros(&rest, stream->end_rank);
  if (side == CONDA_BELOW) push_mark(stream, CONDA_LOCAL_BELOW);
  if (side == CONDA_ABOVE) push_mark(stream, CONDA_LOCAL_ABOVE);
}

/* Each step starts a component, or pushes a word of one, or both. */
bool conda_step(struct stream *stream) {
  span *rest = &stream->rest;
  if (rest->at == stream->text.at) {
    push_epoch(stream, conda_take_epoch(rest));
    push_first_number(stream);
  } else if (!ascii_letter(*rest->at) && !starts_last_underscore(*rest)) {
    if (*rest->at++ == '+') start_local(stream);
    push_first_number(stream);
  }
  if (ascii_letter(byte_at(*rest, 0)) || starts_last_underscore(*rest)) {
    push_word_and_number(stream);
  }
  return !span_empty(*rest);
}

/* Past an epoch, the same text before a number puts it in the same place. */
int conda_compare(const struct scheme *scheme, span a, span b) {
  int order = number_take_and_compare_before(&a, &b, '!');
  if (order != 0) return order;
  order = compare_differing_numbers(a, b, first_difference(a, b));
  return order ? order : compare_tokens(scheme, a, b);
}
