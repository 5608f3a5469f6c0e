/* The order of Maven's ComparableVersion, repaired.
 *
 * Maven pads the shorter of two versions with nothing, and a zero, a release
 * word or a segment break equals nothing. Yet it also ranks those three against
 * each other, which closes cycles. Here each of them is "neutral" and takes the
 * side of the next piece that is not: below the end of the version, or above
 * it. The side is part of the rank. */
#include "dialect.h"

#include "../../base/number.h"

/* The ranks on one side of RANK_END. */
struct side {
  char unlisted, listed, weak_break, zero, strong_break;
};

enum {
  SIDE_BELOW,
  SIDE_ABOVE,
};

/* Unlisted words lie on only one side in any dialect, at its far end. */
static const struct side sides[] = {
    [SIDE_BELOW] = {'#', '$', '%', '&', '('},
    [SIDE_ABOVE] = {'+', '*', '-', RANK_NUMBER, '_'},
};

/* Consume a word: all up to a digit or a separator. */
static span take_dialect_word(span *rest) {
  span word = {rest->at, rest->at};
  for (span ahead = *rest; !span_empty(ahead); word.end = ahead.at) {
    uint32_t code = text_next(&ahead);
    if (code == '.' || code == '-' || char_classify(code) == CHAR_DIGIT) break;
  }
  rest->at = word.end;
  return word;
}

static span spell_out_initial(span word, bool fold) {
  if (span_size(word) != 1) return word;
  uint32_t initial = (unsigned char)*word.at;
  if (fold) initial = char_lower(initial);
  if (initial == 'a') return span_from("alpha");
  if (initial == 'b') return span_from("beta");
  return initial == 'm' ? span_from("milestone") : word;
}

struct piece dialect_next_piece(const struct dialect *dialect, span version,
                                span *rest) {
  struct piece piece = {.text = text_take(rest, CHAR_DIGIT)};
  if (span_empty(piece.text)) {
    piece.text = take_dialect_word(rest);
    piece.is_word = !span_empty(piece.text);
  }
  bool before_digit = piece.is_word && text_starts(*rest, CHAR_DIGIT);
  if (piece.is_word) {
    bool fold = !dialect->case_sensitive;
    span word = piece.text;
    if (dialect->initials && before_digit) word = spell_out_initial(word, fold);
    piece.listed = qualifier_find(dialect->qualifiers, word, fold);
  }

  if (piece.text.at == version.at) {
    piece.starts_segment = false;
  } else if (dialect->dash == DASH_EQUAL) {
    piece.starts_segment = piece.is_word;
  } else {
    piece.starts_segment = piece.text.at[-1] != '.' || before_digit ||
                           (piece.is_word && span_empty(*rest));
  }
  if (!text_skip_char(rest, '.')) text_skip_char(rest, '-');
  return piece;
}

/* Is the piece a zero or a release word? With DASH_STRONGER, a zero that starts
 * a segment is not neutral, since 1-0 is greater than 1. */
static bool is_neutral(const struct stream *stream, const struct piece *piece) {
  const struct dialect *dialect = stream->scheme->rules;
  if (piece->is_word) {
    return piece->listed && piece->listed->place == dialect->release;
  }
  bool first_in_segment =
      piece->starts_segment || piece->text.at == stream->text.at;
  if (dialect->dash == DASH_STRONGER && first_in_segment) return false;
  return number_is_zero(piece->text);
}

/* From the piece just read, find the first that is not neutral. Note its side
 * in `state`, and in `ahead` the text from where its segment starts (or from
 * the piece just read) to its end. Returns false if there is none. The notes
 * serve every piece on the way, so none is read more than twice. */
static bool look_ahead(struct stream *stream, struct piece piece) {
  const struct dialect *dialect = stream->scheme->rules;
  span rest = stream->rest;
  stream->ahead.at = piece.text.at;
  while (is_neutral(stream, &piece)) {
    if (span_empty(rest)) return false;
    piece = dialect_next_piece(dialect, stream->text, &rest);
    if (piece.starts_segment) stream->ahead.at = piece.text.at;
  }
  stream->ahead.end = rest.at;
  stream->state =
      piece_is_prerelease(dialect, &piece) ? SIDE_BELOW : SIDE_ABOVE;
  return true;
}

int dialect_side(struct stream *stream) {
  const struct dialect *dialect = stream->scheme->rules;
  struct piece piece = dialect_next_piece(dialect, stream->text, &stream->rest);
  if (!look_ahead(stream, piece)) return 0;
  return stream->state == SIDE_BELOW ? -1 : 1;
}

bool dialect_step(struct stream *stream) {
  const struct dialect *dialect = stream->scheme->rules;
  struct piece piece = dialect_next_piece(dialect, stream->text, &stream->rest);
  if (piece.text.at >= stream->ahead.end && !look_ahead(stream, piece)) {
    return false;
  }
  const struct side *side = &sides[stream->state];
  if (piece.starts_segment && dialect->dash == DASH_STRONGER) {
    push_mark(stream, side->strong_break);
  } else if (piece.starts_segment) {
    push_mark(stream, side->weak_break);
  }
  if (piece.text.at < stream->ahead.at) {
    return true; /* it only pads a segment */
  }

  if (piece.listed) {
    push_place(stream, side->listed, piece.listed->place);
  } else if (piece.is_word) {
    push_word(stream, side->unlisted, piece.text, !dialect->case_sensitive);
  } else if (side->zero == RANK_NUMBER) {
    push_number(stream, piece.text);
  } else {
    push_mark(stream, side->zero);
  }
  return !span_empty(stream->rest);
}
