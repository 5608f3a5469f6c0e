/* The operands of RPM and ALPM. */
#include "package.h"

bool package_operand(struct parser *parser, span word, enum place place,
                     struct interval *interval) {
  span version = operand_before_suffix(parser, word, CEILING_SUFFIX);
  if (!span_empty(version) && !text_has(version, "-")) {
    return operand_between(parser, word, EDGE_CEILING, place, interval);
  }
  return operand_read(parser, word, place, interval);
}

bool package_read_any_release(struct parser *parser, span word,
                              enum place place, struct interval *interval) {
  if (!operand_read(parser, word, place, interval)) return false;
  if (place == PLACE_EQUAL) parser->range->form = FORM_PIN;
  if (text_has(word, "-") || place == PLACE_AT_LEAST || place == PLACE_LESS) {
    return true;
  }
  buffer_add_span(&parser->derived, word);
  buffer_add_string(&parser->derived, CEILING_SUFFIX);
  return operand_derive(parser, EDGE_CEILING,
                        place == PLACE_GREATER ? &interval->lower
                                               : &interval->upper);
}
