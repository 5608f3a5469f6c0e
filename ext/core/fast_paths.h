/* Three ways to order versions without reading tokens. Each returns 0, for "I
 * can't tell", on anything unusual. A scheme that uses one says why it is sound
 * there, and the tests compare the result with that of compare_plainly(). */
#ifndef VERSIONS_FAST_PATHS_H
#define VERSIONS_FAST_PATHS_H

#include "first_difference.h"
#include "packed_numbers.h"
#include "prefix8_compare.h"

#endif
