/* What every file needs: linkage, and a few small macros. */
#ifndef VERSIONS_BASE_H
#define VERSIONS_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* PRIVATE declares what our files share with each other and nobody else.
 * PRIVATE_DATA defines such an object. In the amalgamation both are static.
 * Some helpers have no caller there once the catalogue is left out. */
#if !defined(VERSIONS_AMALGAMATION)
#define PRIVATE extern
#define PRIVATE_DATA
#elif defined(VERSIONS_OMIT_CATALOGUE) && defined(__GNUC__)
#define PRIVATE static __attribute__((unused))
#define PRIVATE_DATA static
#else
#define PRIVATE static
#define PRIVATE_DATA static
#endif

/* NOINLINE keeps the rarely used part of a hot function out of line, so that
 * the common part needs only a small stack frame. ALWAYS_INLINE is for a
 * function that gets simpler when a caller's constants are filled in. */
#ifdef __GNUC__
#define NOINLINE __attribute__((noinline))
#define ALWAYS_INLINE __attribute__((always_inline)) inline
#else
#define NOINLINE
#define ALWAYS_INLINE inline
#endif

/* From release 12, gcc -O2 stores a span as two words and then loads it as one
 * vector. The load stalls, which costs a range scan a quarter of its time. */
#if !defined(__clang__) && __GNUC__ >= 12
#pragma GCC optimize("no-tree-slp-vectorize")
#endif

/* ASSERT states an invariant. It is checked only with VERSIONS_DEBUG, which the
 * tests, the sanitizers and the fuzzers define, and no released build does. */
#ifdef VERSIONS_DEBUG
#undef NDEBUG
#include <assert.h>
#define ASSERT(condition) assert(condition)
#else
#define ASSERT(condition) ((void)0)
#endif

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* -1, 0 or 1 as the number a is less than, equal to or greater than b. */
#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

#endif
