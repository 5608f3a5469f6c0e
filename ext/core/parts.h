/* A version taken apart: into named parts, and into items as written. */
#ifndef VERSIONS_PARTS_H
#define VERSIONS_PARTS_H

#include "scheme.h"

/* A number or a word. What lies between two items is their separator. */
struct item {
  span text;
  span normal_form; /* as the scheme reads it: CR is rc */
  bool fold;        /* the normal form is yet to be put in lower case */
  unsigned segment;
};

static inline void item_add(struct buffer *items, struct item item) {
  buffer_add(items, &item, sizeof item);
}

/* Add each run of letters or of digits in the text, read as it is written. */
PRIVATE void items_add_runs(struct buffer *items, span text, unsigned segment);

/* Members of a scheme whose items are just those runs, and of one that has no
 * parts but the major, the minor and the patch. */
PRIVATE void items_of_runs(const struct scheme *scheme, span text,
                           struct buffer *items);
PRIVATE const struct part only_leading_parts[LEADING_PART_COUNT + 1];

/* Fill a buffer with the items of a valid version. Separators at its end get an
 * empty item to stand before. */
PRIVATE void version_items(const struct scheme *scheme, span text,
                           struct buffer *items);

/* Find the parts of a valid version. One that it lacks is empty. */
PRIVATE void version_split(const struct scheme *scheme, span text,
                           span values[MAX_PARTS]);

/* The index of the scheme's part with this name, or -1. */
PRIVATE int part_named(const struct scheme *scheme, span name);

/* The name of the part that an item lies in, or NULL. */
PRIVATE const char *part_holding(const struct scheme *scheme,
                                 const span values[MAX_PARTS], span item);

/* How two ORDERED versions differ: "none", "epoch", a leading part, or "other".
 */
PRIVATE const char *version_difference(const struct scheme *scheme, span a,
                                       span b);

#endif
