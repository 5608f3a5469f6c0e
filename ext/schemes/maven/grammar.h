/* The named components that a user-defined scheme may demand of a version. */
#ifndef VERSIONS_GRAMMAR_H
#define VERSIONS_GRAMMAR_H

#include "../../core/scheme.h"

#define MAX_COMPONENTS 32
#define MAX_NAME_SIZE 64
#define MAX_PREFIX_SIZE 8

enum component_type {
  COMPONENT_NUMBER,
  COMPONENT_STRING,
  COMPONENT_GROUP,
};

struct component {
  char name[MAX_NAME_SIZE + 1];
  char prefix[MAX_PREFIX_SIZE + 1]; /* ASCII, without digits */
  enum component_type type;
  bool optional;
  size_t next; /* the index past this component and its members */
  char expected[MAX_NAME_SIZE + MAX_PREFIX_SIZE + 32]; /* for a syntax error */
};

/* The tree of components, in the order written: a group before its members. */
struct grammar {
  struct component components[MAX_COMPONENTS];
  size_t count;
  bool ends_string[0x80]; /* `.`, `-` and the punctuation of every prefix */
  bool fold;              /* prefixes ignore case */
};

/* Does the text fit? If so, set values[i] for each component i that it has. If
 * not, describe the furthest point that it reached. Where it fits in more than
 * one way, the earlier optional component is the one present. */
PRIVATE bool grammar_match(const struct grammar *grammar, span text,
                           span *values, struct syntax_error *error);

#endif
