/* Character properties, frozen at Unicode 15.0. They decide the order of stored
 * indexes, so they never come from the locale or a system library. */
#ifndef VERSIONS_UNICODE_H
#define VERSIONS_UNICODE_H

#include "base.h"

/* Is the code in one of the general categories L*? */
PRIVATE bool unicode_is_letter(uint32_t code);

/* The value of a decimal digit (category Nd), or -1. */
PRIVATE int unicode_digit(uint32_t code);

/* The simple lower-case mapping of the code, or else the code itself. */
PRIVATE uint32_t unicode_lower(uint32_t code);

#endif
