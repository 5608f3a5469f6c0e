#include "key.h"

#include "../base/number.h"
#include "edge_stream.h"

/* Ends a word. It is less than every character's spelling, so that `rc` sorts
 * before `rca`. */
#define WORD_END '!'

/* Add a count or a place, spelled as write_number() would. */
static void write_count(struct buffer *out, size_t count) {
  char digits[21];
  size_t length = 0;
  do {
    digits[length++] = (char)('0' + count % 10);
    count /= 10;
  } while (count > 0);
  if (length > 1) buffer_add_char(out, key_length_letter(length));
  while (length > 0) buffer_add_char(out, digits[--length]);
}

/* Add a number behind its length, so that a longer one sorts higher: 7, A42,
 * B365. Past Y, the length is itself a number behind a Z. */
static NOINLINE void write_any_number(struct buffer *out, span digits) {
  size_t length = number_length(digits);
  if (length > MAX_LETTER_LENGTH) {
    buffer_add_char(out, 'Z');
    write_count(out, length);
  } else if (length > 1) {
    buffer_add_char(out, key_length_letter(length));
  }
  number_write(out, digits);
}

static inline void write_number(struct buffer *out, span digits) {
  size_t size = span_size(digits);
  if (size == 1) {
    buffer_add_char(out, *digits.at);
  } else if (size == 2 && *digits.at > '0' && *digits.at <= '9') {
    const char spelling[] = {key_length_letter(2), digits.at[0], digits.at[1]};
    buffer_add(out, spelling, sizeof spelling);
  } else {
    write_any_number(out, digits);
  }
}

/* Add a character. ASCII letters, digits and `-./` stand for themselves. Any
 * other is written in hexadecimal, after a sign that keeps its place in the
 * order: `#` for what is less than `-`, `:` for what lies between the digits
 * and the capitals, and so on. So `+` is #2B. */
static void write_character(struct buffer *out, uint32_t code) {
  if ((code >= '-' && code <= '9') ||
      (code < 0x80 && ascii_letter((char)code))) {
    buffer_add_char(out, (char)code);
    return;
  }
  size_t gap =
      (size_t)(code > '9') + (code > 'Z') + (code > 'z') + (code > 0xFF);
  buffer_add_char(out, "#:_{~"[gap]);
  for (int shift = code > 0xFF ? 20 : 4; shift >= 0; shift -= 4) {
    buffer_add_char(out, "0123456789ABCDEF"[code >> shift & 0xF]);
  }
}

static void write_word(struct buffer *out, span word, bool fold) {
  while (!span_empty(word)) {
    uint32_t code = text_next(&word);
    write_character(out, fold ? char_lower(code) : code);
  }
  buffer_add_char(out, WORD_END);
}

static ALWAYS_INLINE void write_token(struct buffer *out,
                                      const struct token *token) {
  if (token->payload == PAYLOAD_NUMBER) {
    write_number(out, token->text); /* its first character is its rank too */
    return;
  }
  buffer_add_char(out, token->rank);
  if (token->payload == PAYLOAD_PLACE) {
    write_count(out, token->place);
  } else if (token->payload != PAYLOAD_NONE) {
    write_word(out, token->text, token->payload == PAYLOAD_FOLDED_WORD);
  }
}

void key_write_stream(struct buffer *out, struct stream *stream) {
  const struct token *token;
  do {
    token = stream_next(stream);
    write_token(out, token);
  } while (token->rank != stream->end_rank);
}

void key_write_edge(struct buffer *out, const struct scheme *scheme, span text,
                    char end_rank) {
  struct edge_stream edge;
  edge_open(&edge, scheme, text, end_rank);
  const struct token *token;
  do {
    token = edge_next(&edge);
    write_token(out, token);
  } while (token->rank != end_rank);
}

void key_write_plainly(struct buffer *out, const struct scheme *scheme,
                       span text) {
  enum validity validity = version_validity(scheme, text);
  buffer_add_char(out, (char)validity);
  if (validity != INVALID) {
    struct stream stream;
    stream_open(&stream, scheme, text, RANK_END);
    key_write_stream(out, &stream);
    return;
  }
  while (!span_empty(text)) write_character(out, (unsigned char)*text.at++);
  buffer_add_char(out, WORD_END);
}
