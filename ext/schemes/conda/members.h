/* CONDA: the versions of conda's VersionOrder, in any case.
 *
 *     [epoch "!"] main ["+" local]
 *
 * Main and local are components between `.` and `_`. A component is runs of
 * digits and of letters. One `_` may end main, as a letter. A version without
 * any `_` may have `-` in its place. */
#ifndef VERSIONS_CONDA_MEMBERS_H
#define VERSIONS_CONDA_MEMBERS_H

#include "../../core/syntax.h"

PRIVATE const struct syntax conda_syntax;
PRIVATE const struct notation conda_notation;

PRIVATE enum validity conda_check(const struct scheme *scheme, span text,
                                  struct syntax_error *error);
PRIVATE bool conda_step(struct stream *stream);
PRIVATE int conda_compare(const struct scheme *scheme, span a, span b);

static inline span conda_take_epoch(span *text) {
  return number_take_before(text, '!');
}

static inline bool conda_is_underscore(char c) {
  return c == '_' || c == '-';
}

#endif
