/* A version as a stream of ranked tokens. A scheme writes the stream; compare.c
 * orders two of them and key.c spells one, so the two cannot drift apart. */
#ifndef VERSIONS_TOKEN_H
#define VERSIONS_TOKEN_H

#include "../base/number.h"

/* Tokens compare by rank, then by payload. A rank is also the token's first
 * character in a key. In rising order, a scheme may use
 *
 *     # $ % & (    RANK_END    * + - . /    RANK_NUMBER    ^ _ a-z { }
 *
 * and, where no number can meet it, any letter. Tokens of one rank that can
 * meet must have the same kind of payload. */
enum {
  RANK_FLOOR = '!', /* ends a floor, and is less than any token */
  RANK_END = ')',
  RANK_NUMBER = '0',
  RANK_EPOCH = '_',
};

enum payload {
  PAYLOAD_NONE,
  PAYLOAD_PLACE,       /* a position in the scheme's list of qualifiers */
  PAYLOAD_NUMBER,      /* digits, by value */
  PAYLOAD_WORD,        /* text, by code point */
  PAYLOAD_FOLDED_WORD, /* the same in lower case */
};

struct token {
  char rank;
  enum payload payload;
  unsigned place;
  span text;
};

/* The most tokens that a scheme may push in one step. */
#define MAX_STEP_TOKENS 7

struct stream {
  const struct scheme *scheme;
  span text; /* the whole version */
  span rest; /* what the scheme has yet to read */

  /* For the scheme to keep between steps. They start as 0 and empty. */
  int state;
  span ahead;

  char end_rank;
  unsigned taken, pushed;
  struct token queue[MAX_STEP_TOKENS + 1];
};

static inline struct token *push_mark(struct stream *stream, char rank) {
  ASSERT(stream->pushed < COUNT(stream->queue));
  struct token *token = &stream->queue[stream->pushed++];
  token->rank = rank;
  token->payload = PAYLOAD_NONE;
  return token;
}

static inline void push_place(struct stream *stream, char rank,
                              unsigned place) {
  struct token *token = push_mark(stream, rank);
  token->payload = PAYLOAD_PLACE;
  token->place = place;
}

static inline void push_number(struct stream *stream, span digits) {
  struct token *token = push_mark(stream, RANK_NUMBER);
  token->payload = PAYLOAD_NUMBER;
  token->text = digits;
}

/* An epoch of 0 has no token. So RANK_EPOCH must be greater than the first
 * token of any version without an epoch. */
static inline void push_epoch(struct stream *stream, span digits) {
  if (number_is_zero(digits)) return;
  push_mark(stream, RANK_EPOCH);
  push_number(stream, digits);
}

static inline void push_word(struct stream *stream, char rank, span word,
                             bool fold) {
  struct token *token = push_mark(stream, rank);
  token->payload = fold ? PAYLOAD_FOLDED_WORD : PAYLOAD_WORD;
  token->text = word;
}

#endif
