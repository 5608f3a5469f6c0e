/* The operands that the dialects add to the common notation. GENERIC, which has
 * no dialect, takes them too.
 *
 *     2-!              a floor: under all whose leading numbers are 2
 *     1.2.*  1.2.+     [1.2-!,1.3-!), alone or in square brackets
 *     *  +             everything, alone
 *     2.min  2.max     as bounds, 2-! and 3-! */
#include "dialect.h"

#include "../../core/epoch_and_numbers.h"

/* Is the word numbers and then this ending, in any case? If so, cut that off.
 */
static bool cut_ending(const struct parser *parser, span *word,
                       const char *ending) {
  size_t size = strlen(ending);
  if (span_size(*word) <= size) return false;
  span numbers = {word->at, word->end - size};
  if (!text_is_name((span){numbers.end, word->end}, ending) ||
      !is_only_numbers(parser->range->scheme, numbers)) {
    return false;
  }
  *word = numbers;
  return true;
}

/* The same for .min or .max, unless the dialect lists that word as its own. */
static bool cut_extreme(const struct parser *parser, span *word,
                        const char *ending) {
  const struct scheme *scheme = parser->range->scheme;
  const struct dialect *dialect =
      scheme->step == dialect_step ? scheme->rules : NULL;
  span numbers = *word;
  if (!cut_ending(parser, &numbers, ending)) return false;
  if (dialect &&
      qualifier_find(dialect->qualifiers, (span){numbers.end + 1, word->end},
                     !dialect->case_sensitive)) {
    return false;
  }
  *word = numbers;
  return true;
}

bool dialect_wildcard(struct parser *parser, span numbers,
                      struct interval *interval) {
  parser->range->form = FORM_WILDCARD;
  return operand_derive_floor(parser, numbers, false, &interval->lower) &&
         operand_derive_floor(parser, numbers, true, &interval->upper);
}

bool dialect_operand(struct parser *parser, span word, enum place place,
                     struct interval *interval) {
  if (ascii_digit(word.end[-1])) {
    return operand_read(parser, word, place, interval);
  }
  span numbers = word;
  if (place == PLACE_ALONE && (text_is(word, "*") || text_is(word, "+"))) {
    parser->range->form = FORM_WILDCARD;
    return true;
  }
  if ((place == PLACE_ALONE || (place == PLACE_EQUAL && parser->bracketed)) &&
      (cut_ending(parser, &numbers, ".*") ||
       cut_ending(parser, &numbers, ".+"))) {
    return dialect_wildcard(parser, numbers, interval);
  }
  if (place != PLACE_ALONE && cut_ending(parser, &numbers, FLOOR_SUFFIX)) {
    return operand_between(parser, word, EDGE_FLOOR, place, interval);
  }
  if (place_is_lower(place) || place_is_upper(place)) {
    bool max = cut_extreme(parser, &numbers, ".max");
    if (max || cut_extreme(parser, &numbers, ".min")) {
      return operand_derive_floor(parser, numbers, max,
                                  place_is_lower(place) ? &interval->lower
                                                        : &interval->upper);
    }
  }
  return operand_read(parser, word, place, interval);
}
