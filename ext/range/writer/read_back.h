/* The last check of a text that has been written. */
#ifndef VERSIONS_READ_BACK_H
#define VERSIONS_READ_BACK_H

#include "draft.h"

/* range_parse() or vers_parse(). */
typedef bool text_reader(struct range *range, const struct scheme *scheme,
                         struct options options, span text,
                         struct problem *problem);

/* Read the whole text again. Refuse it unless it is a range with the set's
 * plain versions. A bound that looks like a wildcard can make it fail. */
PRIVATE bool check_by_reading(struct draft *draft, const struct buffer *text,
                              text_reader *read);

#endif
