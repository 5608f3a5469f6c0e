/* The state of writing one set for another program. */
#ifndef VERSIONS_DRAFT_H
#define VERSIONS_DRAFT_H

#include "../range.h"
#include "style.h"

struct draft {
  struct range *set;
  struct intervals releases; /* the set's first list, as it was at the start */
  const struct style *style;
  struct problem *problem;

  /* The set came from the tool's own notation, so the tool can say all of it.
   */
  bool was_native;

  struct buffer scratch; /* the text that is being made */
  struct arena texts;    /* those that have been made */
  struct range term;     /* the latest, as the scheme's parser reads it */
  size_t alternatives;   /* the most that the text will have */
  bool no_memory;        /* writing goes on, and this is reported at the end */
};

/* Make a set of a parsed range, and start to write it. Fails if it is no set,
 * or is empty. Finish the draft in any case. */
PRIVATE bool draft_start(struct draft *draft, struct range *range,
                         struct problem *problem);

/* Free a draft. Returns `ok`, unless memory ran out or the text is too long. */
PRIVATE bool draft_finish(struct draft *draft, const struct buffer *out,
                          bool ok);

/* Say that the set can't be written, for a reason that is about an interval.
 * The message may be added to. Returns false. */
PRIVATE bool draft_refuse(struct draft *draft, const char *notation,
                          const char *what, struct interval interval);

/* Keep the text in the scratch buffer, which is then cleared. */
PRIVATE span draft_keep(struct draft *draft);

/* A bound with a copy of its text, which outlives the next term. */
PRIVATE struct bound draft_keep_bound(struct draft *draft, struct bound bound);

/* Read a text into draft->term. Is it a range that admits something? */
PRIVATE bool draft_read(struct draft *draft, span text);

#endif
