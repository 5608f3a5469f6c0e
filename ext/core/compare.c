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

int compare_plainly(const struct scheme *scheme, span a, span b) {
  a = text_trim(a);
  b = text_trim(b);
  enum standing a_standing = version_standing(scheme, a);
  enum standing b_standing = version_standing(scheme, b);
  if (a_standing != b_standing) return ORDER(a_standing, b_standing);
  if (a_standing == INVALID) return text_compare_bytes(a, b);
  return compare_tokens(scheme, a, RANK_END, b, RANK_END);
}
