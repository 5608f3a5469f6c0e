/* The words of a range, made into bounds. */
#ifndef VERSIONS_OPERAND_H
#define VERSIONS_OPERAND_H

#include "notation.h"

/* Read a version, by order alone. A range that is just one is a bare version.
 */
PRIVATE operand_reader operand_read;

/* Read an operand as the notation does. */
static inline bool notation_read(struct parser *parser, span word,
                                 enum place place, struct interval *interval) {
  operand_reader *read = parser->notation->operand;
  return (read ? read : operand_read)(parser, word, place, interval);
}

/* Make a bound of a word, which is a version unless the edge is a floor's or a
 * ceiling's; or of the text that was added to parser->derived, which is then
 * cleared. */
PRIVATE bool operand_bound(const struct parser *parser, span word,
                           enum edge edge, struct bound *bound);
PRIVATE bool operand_derive(struct parser *parser, enum edge edge,
                            struct bound *bound);

/* Say that a bound is a version which the range has written; or make such a
 * bound of a word. */
PRIVATE void operand_note_written(const struct parser *parser,
                                  struct bound *bound);
PRIVATE bool operand_written(const struct parser *parser, span word,
                             enum edge edge, struct bound *bound);

/* Make the floor of a version, or with `next` that of the version whose last
 * number is greater by 1. */
PRIVATE bool operand_derive_floor(struct parser *parser, span version,
                                  bool next, struct bound *bound);

/* If a word in brackets is a valid version and then the suffix, that version.
 * Otherwise it is empty. */
PRIVATE span operand_before_suffix(const struct parser *parser, span word,
                                   const char *suffix);

/* Read a word that is a floor or a ceiling, to which all brackets are alike. */
PRIVATE bool operand_between(const struct parser *parser, span word,
                             enum edge edge, enum place place,
                             struct interval *interval);

/* Read an operand, which in brackets may be the floor of any version. It may be
 * a ceiling too, if the scheme has its own. */
PRIVATE operand_reader operand_with_floors;

/* Refuse a word without a sign that is really some other notation. */
PRIVATE bool operand_check_bare(const struct parser *parser, span word);

/* A widen_bare, for where a bare version is a minimum. */
PRIVATE bool widen_to_minimum(struct parser *parser, struct interval *interval);

/* The signs of the notation: its own, or else the common five. */
PRIVATE const struct comparators *comparators_of(const struct parser *parser);

/* Consume a sign, and return its entry, or NULL. */
PRIVATE const struct comparator *comparator_take(const struct parser *parser,
                                                 span *text);

/* Read the word that follows a sign. */
static inline bool comparator_read(struct parser *parser,
                                   const struct comparator *comparator,
                                   span word, struct interval *interval) {
  operand_reader *read = comparator->read ? comparator->read : notation_read;
  return read(parser, word, comparator->place, interval);
}

/* Read that word, and narrow `all` to it, or for != add an exclusion. A
 * pre-release that is only excluded does not count as one that the range names.
 */
static inline bool comparator_apply(struct parser *parser,
                                    const struct comparator *comparator,
                                    span word, struct interval *all,
                                    struct intervals *exclusions) {
  struct interval one = interval_everything(parser->range->scheme);
  bool named = parser->range->names_prerelease;
  if (!comparator_read(parser, comparator, word, &one)) return false;
  if (comparator->negated) {
    parser->range->names_prerelease = named;
    intervals_add(exclusions, &one);
  } else {
    interval_narrow(all, &one);
  }
  return true;
}

#endif
