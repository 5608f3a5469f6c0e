/* Finite automata over bytes, for checking a grammar inside a collation: the
 * loop has no branch to mispredict. An automaton is a table with a row for each
 * state. State 0 rejects everything, so a row lists only the bytes that it
 * accepts. */
#ifndef VERSIONS_AUTOMATON_H
#define VERSIONS_AUTOMATON_H

#include "text.h"

typedef uint8_t transitions[256];

/* Entries of a row: some bytes in sequence that all lead to one state. */
#define ON_2(byte, state) [byte] = (state), [(byte) + 1] = (state)
#define ON_6(byte, state)                                                      \
  ON_2(byte, state), ON_2((byte) + 2, state), ON_2((byte) + 4, state)
#define ON_10(byte, state)                                                     \
  ON_6(byte, state), ON_2((byte) + 6, state), ON_2((byte) + 8, state)
#define ON_26(byte, state)                                                     \
  ON_10(byte, state), ON_10((byte) + 10, state), ON_6((byte) + 20, state)

#define ON_DIGITS(state) ON_10('0', state)
#define ON_HEX(state) ON_DIGITS(state), ON_6('a', state)
#define ON_LETTERS(state) ON_26('a', state), ON_26('A', state)
#define ON_ALPHANUMERICS(state) ON_DIGITS(state), ON_LETTERS(state)

/* The state in which a text leaves the automaton. */
static inline size_t automaton_run(const transitions *table, size_t state,
                                   span text) {
  while (!span_empty(text)) state = table[state][(unsigned char)*text.at++];
  return state;
}

#endif
