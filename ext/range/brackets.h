/* Intervals in brackets, such as [1,2),[3]. */
#ifndef VERSIONS_BRACKETS_H
#define VERSIONS_BRACKETS_H

#include "parser.h"

PRIVATE bool parse_brackets(struct parser *parser);

#endif
