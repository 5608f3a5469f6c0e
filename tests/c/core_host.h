/* The schemes to test without SQLite, and texts to test them on. */
#ifndef TESTS_CORE_HOST_H
#define TESTS_CORE_HOST_H

#include "../../ext/core/scheme.h"

/* The built-in schemes, then those of tests/format1/schemes.sql, then NULL. */
const struct scheme *test_scheme(size_t i);
size_t test_scheme_count(void);

/* A copy with no byte to spare, so that a sanitizer sees any overrun. */
span exact_copy(span text);
void free_copy(span copy);

#endif
