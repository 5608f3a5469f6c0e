/* One parser for the notations whose ranges are terms joined by "and" and "or".
 * Such a notation is little more than this table: see docs/notations.md.
 *
 *     formula     = conjunction {either conjunction}
 *     conjunction = factor {both factor}
 *     factor      = {"!"} (term | "(" formula ")")
 *     term        = sign word | sign "{" word {"," word} "}" | word " - " word
 *
 * A range that admits nothing is usually valid. A text that is no formula is
 * read in the common notation. */
#ifndef VERSIONS_FORMULA_H
#define VERSIONS_FORMULA_H

#include "align.h"
#include "notation.h"

#define MAX_PARENTHESES 64

/* With white space, these usually end a word. */
#define WORD_ENDS ",|&()<=>"

/* The terms so far that must all hold. */
struct conjunction {
  struct interval interval;  /* what they leave, but for the exclusions */
  struct intervals excluded; /* by != and by groups */
  size_t terms;

  /* For a pre-release rule. */
  struct interval prereleases; /* none outside this is admitted */
  bool refuses[2];             /* all versions of a kind */
  bool names_prerelease;
};

/* Can two terms be joined as "and" without a spelling from `both`? */
enum joint {
  JOINED_BY_SIGN_ONLY,
  JOINED_BY_SPACE,
  JOINED_BY_NOTHING, /* or by white space */
};

struct formula {
  /* Each before those that it starts with. The sign "" is for a bare word. One
   * without a reader goes by order alone. */
  const struct comparator *signs;

  /* The spellings of "or" and of "and". Every other member is optional. */
  const char *either[2], *both[2];
  enum joint joint;

  bool parentheses;   /* they group. There is then no pre-release rule */
  bool negation;      /* a ! may stand before a factor */
  bool braces;        /* they may stand around the whole formula */
  bool last_comma;    /* one may end a conjunction */
  bool refuses_empty; /* the tool refuses a range that admits nothing */

  /* An advisory means by its terms what the tool does. Otherwise the option
   * notation=advisory takes only the common notation. */
  bool for_advisories;

  /* The characters that end a word, if not those of WORD_ENDS. */
  const char *word_ends;

  /* The signs that may stand before a list in braces, for any of its words. */
  const struct comparator *list_signs;

  /* Reads each end of `A - B`, as PLACE_AT_LEAST and as PLACE_AT_MOST. */
  operand_reader *hyphen;

  /* The tool admits only some of the pre-releases between its bounds. The next
   * two members can say which, in the struct conjunction. */
  bool has_prerelease_rule;

  /* These are called after each word has been read, and after the last. */
  bool (*note_term)(struct parser *parser, struct conjunction *conjunction,
                    const struct comparator *sign, span word);
  bool (*finish)(struct parser *parser, struct conjunction *conjunction);
};

/* Read the whole text by the notation's formula. */
PRIVATE range_parser parse_formula;

/* The members of a struct notation that has a formula. */
#define BY_FORMULA(table) .parse = parse_formula, .formula = &(table)

#endif
