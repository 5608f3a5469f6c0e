/* What a version means in a dialect, apart from its order: its items, parts and
 * quality. */
#include "dialect.h"

#include "../../base/number.h"
#include "../../core/parts.h"
#include "../../core/quality.h"

PRIVATE_DATA const struct part dialect_parts[DIALECT_PART_COUNT + 1] = {
    LEADING_PARTS,
    [DIALECT_QUALIFIER] = {.name = "qualifier"},
    [DIALECT_BUILD] = {.name = "build", .numeric = true},
};

void dialect_items(const struct scheme *scheme, span text,
                   struct buffer *items) {
  const struct dialect *dialect = scheme->rules;
  unsigned segment = 0;
  for (span rest = text; !span_empty(rest);) {
    struct piece piece = dialect_next_piece(dialect, text, &rest);
    segment += piece.starts_segment;
    struct item item = {piece.text, piece.text, !dialect->case_sensitive,
                        segment};
    if (piece.listed) {
      unsigned place = piece.listed->place;
      item.normal_form = place == dialect->release
                             ? span_from("")
                             : qualifier_name(dialect->qualifiers, place);
    }
    if (!span_empty(piece.text)) item_add(items, item);
  }
}

void dialect_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  span rest = {numbers_leading(text).end, text.end};
  bool dashed = text_skip_char(&rest, '-');
  if (!dashed) text_skip_char(&rest, '.');
  span after_digits = rest;
  text_take(&after_digits, CHAR_DIGIT);
  values[dashed && span_empty(after_digits) ? DIALECT_BUILD
                                            : DIALECT_QUALIFIER] = rest;
}

/* What a, b or m shows, if the dialect ranks it with the word it stands for. */
static enum quality initial_quality(const struct dialect *dialect,
                                    const struct piece *piece) {
  enum quality quality = quality_of_initial(piece->text);
  if (quality == QUALITY_RELEASE || !piece->listed) return QUALITY_RELEASE;
  const struct qualifier *in_full = qualifier_find(
      dialect->qualifiers, span_from(quality_name(quality)), true);
  bool same = in_full && piece->listed->place == in_full->place;
  return same ? quality : QUALITY_RELEASE;
}

static enum quality quality_of_pieces(const struct scheme *scheme, span text) {
  const struct dialect *dialect = scheme->rules;
  enum quality lowest = QUALITY_RELEASE;
  for (span rest = text; !span_empty(rest);) {
    struct piece piece = dialect_next_piece(dialect, text, &rest);
    if (!piece.is_word) continue;
    enum quality quality = quality_lower(quality_of_words(piece.text, false),
                                         initial_quality(dialect, &piece));
    if (quality == QUALITY_RELEASE && piece_is_prerelease(dialect, &piece)) {
      quality = QUALITY_DEV;
    }
    lowest = quality_lower(lowest, quality);
  }
  return lowest;
}

enum quality dialect_quality(const struct scheme *scheme, span text) {
  return quality_outside_hashes(scheme, text, quality_of_pieces);
}
