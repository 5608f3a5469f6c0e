/* Some schemes have other ways to write leading numbers than between
 * dots: 1.2-3 may be 1.2.3, and the decimal 1.02 may be v1.20. Whatever
 * computes with those numbers first takes the version's dotted form. */
#ifndef VERSIONS_DOTTED_H
#define VERSIONS_DOTTED_H

#include "scheme.h"

/* Enough for any version, with a dot after every third digit. */
struct dotted_room {
  char text[MAX_VERSION_SIZE / 3 * 4 + 16];
};

/* An equal version whose leading numbers stand between dots. It is the text
 * itself, or else lies in the room. The text is a valid version, or numbers. */
static inline span version_dotted(const struct scheme *scheme, span text,
                                  struct dotted_room *room) {
  if (!scheme->write_dotted || span_size(text) > MAX_VERSION_SIZE) return text;
  struct buffer out = BUFFER_ON(room->text);
  scheme->write_dotted(&out, text);
  ASSERT(out.borrowed);
  return span_of(room->text, out.size);
}

#endif
