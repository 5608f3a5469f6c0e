/* The tokens of a floor or a ceiling: those of a text, and then a rank that is
 * less or greater than what may follow them in a version. So every scheme has
 * floors, without a line of its own for them. */
#ifndef VERSIONS_EDGE_STREAM_H
#define VERSIONS_EDGE_STREAM_H

#include "scheme.h"

struct edge_stream {
  struct stream stream;
  bool read_all; /* a token has reached the end of the text */
};

/* The next token. Some schemes go on past the end of a text, with marks for the
 * parts that it lacks, such as a revision. A floor leaves those out, or it
 * would lie above the pre-releases. */
static inline const struct token *edge_next(struct edge_stream *edge) {
  static const struct token floor_end = {.rank = RANK_FLOOR};
  const struct token *token = stream_next(&edge->stream);
  if (edge->read_all && edge->stream.end_rank == RANK_FLOOR &&
      token->payload != PAYLOAD_NUMBER) {
    return &floor_end;
  }
  edge->read_all |= token->payload >= PAYLOAD_NUMBER &&
                    token->text.end == edge->stream.text.end;
  return token;
}

static inline void edge_open(struct edge_stream *edge,
                             const struct scheme *scheme, span text,
                             char end_rank) {
  stream_open(&edge->stream, scheme, text, end_rank);
  edge->read_all = false;
}

#endif
