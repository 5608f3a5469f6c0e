#include "compare.h"

#include "../base/number.h"
#include "edge_stream.h"

static ALWAYS_INLINE int compare_token(const struct token *a,
                                       const struct token *b) {
  if (a->rank != b->rank) return ORDER(a->rank, b->rank);
  ASSERT(a->payload == b->payload);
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
  const struct token *x;
  int order;
  do {
    x = stream_next(a);
    order = compare_token(x, stream_next(b));
  } while (order == 0 && x->rank != RANK_END);
  return order;
}

int compare_tokens(const struct scheme *scheme, span a, span b) {
  struct stream left;
  struct stream right;
  stream_open(&left, scheme, a, RANK_END);
  stream_open(&right, scheme, b, RANK_END);
  return compare_streams(&left, &right);
}

int compare_edges(const struct scheme *scheme, span a, char a_end, span b,
                  char b_end) {
  struct edge_stream left;
  struct edge_stream right;
  edge_open(&left, scheme, a, a_end);
  edge_open(&right, scheme, b, b_end);
  const struct token *x;
  int order;
  do {
    x = edge_next(&left);
    order = compare_token(x, edge_next(&right));
  } while (order == 0 && x->rank != a_end);
  return order;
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
  return compare_tokens(scheme, a, b);
}

int compare_plainly(const struct scheme *scheme, span a, span b) {
  a = text_trim(a);
  b = text_trim(b);
  enum validity a_validity = version_validity(scheme, a);
  enum validity b_validity = version_validity(scheme, b);
  if (a_validity != b_validity) return ORDER(a_validity, b_validity);
  if (a_validity == INVALID) return text_compare_bytes(a, b);
  return compare_tokens(scheme, a, b);
}

NOINLINE int compare_rests(const struct scheme *scheme, span a, span b,
                           int state) {
  struct stream left;
  struct stream right;
  stream_open(&left, scheme, a, RANK_END);
  stream_open(&right, scheme, b, RANK_END);
  left.state = right.state = state;
  return compare_streams(&left, &right);
}
