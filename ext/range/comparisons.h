/* Comparisons that must all hold, such as `>= 1, < 2`. */
#ifndef VERSIONS_COMPARISONS_H
#define VERSIONS_COMPARISONS_H

#include "parser.h"

PRIVATE bool starts_comparisons(const struct parser *parser);
PRIVATE bool parse_comparisons(struct parser *parser);

#endif
