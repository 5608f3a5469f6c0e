/* The schemes to test without SQLite, and texts to test them on. */
#ifndef TESTS_CORE_HOST_H
#define TESTS_CORE_HOST_H

#include "../../ext/schemes/any_range.h"

/* The built-in schemes, then those of tests/format1/schemes.sql, then NULL. */
const struct scheme *test_scheme(size_t i);
size_t test_scheme_count(void);

/* Finds those by their names. */
extern struct scheme_finder test_schemes;

/* A copy with no byte to spare, so that a sanitizer sees any overrun. */
span exact_copy(span text);
void free_copy(span copy);

#endif
