#include "compare.h"

#include "../base/number.h"

static int compare_payloads(const struct token *a, const struct token *b) {
  switch (a->payload) {
  case PAYLOAD_NONE:
    return 0;
  case PAYLOAD_PLACE:
    return ORDER(a->place, b->place);
  case PAYLOAD_NUMBER:
    return number_compare(a->text, b->text);
  default:
    return text_compare_words(a->text, b->text,
                              a->payload == PAYLOAD_FOLDED_WORD);
  }
}

int compare_streams(struct stream *a, struct stream *b) {
  for (;;) {
    const struct token *x = stream_next(a);
    const struct token *y = stream_next(b);
    if (x->rank != y->rank) return ORDER(x->rank, y->rank);
    if (x->rank == a->end_rank) return 0;
    ASSERT(x->payload == y->payload);
    int order = compare_payloads(x, y);
    if (order != 0) return order;
  }
}

int compare_tokens(const struct scheme *scheme, span a, char a_end, span b,
                   char b_end) {
  struct stream left;
  struct stream right;
  stream_open(&left, scheme, a, a_end);
  stream_open(&right, scheme, b, b_end);
  return compare_streams(&left, &right);
}

int compare_from_difference(const struct scheme *scheme, span a, span b,
                            struct first_difference difference) {
  if (difference.none) return 0;
  size_t start = difference.at > 0 ? difference.at - 1 : 0;
  while (start > 0 && (ascii_digit(a.at[start]) || ascii_letter(a.at[start]))) {
    start--;
  }
  a.at += start;
  b.at += start;
  return compare_tokens(scheme, a, RANK_END, b, RANK_END);
}

int compare_plainly(const struct scheme *scheme, span a, span b) {
  a = text_trim(a);
  b = text_trim(b);
  enum validity a_validity = version_validity(scheme, a);
  enum validity b_validity = version_validity(scheme, b);
  if (a_validity != b_validity) return ORDER(a_validity, b_validity);
  if (a_validity == INVALID) return text_compare_bytes(a, b);
  return compare_tokens(scheme, a, RANK_END, b, RANK_END);
}
