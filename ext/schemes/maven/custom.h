/* A user-defined scheme: a dialect and a grammar, or else GENERIC with aliases.
 * It is built up piece by piece. Each step refuses what would be ambiguous or
 * could never match a version. */
#ifndef VERSIONS_CUSTOM_H
#define VERSIONS_CUSTOM_H

#include "../generic/aliases.h"
#include "dialect.h"
#include "grammar.h"

#define MAX_QUALIFIERS 128
#define MAX_QUALIFIER_SIZE 64

/* It points into itself, so it must not move. */
struct custom {
  struct scheme scheme; /* first, so that its functions can find the rest */
  struct dialect dialect;
  struct grammar grammar;
  struct aliases aliases;
  char name[MAX_NAME_SIZE + 1];
  struct part parts[MAX_PARTS];
  size_t qualifier_count;
  struct qualifier qualifiers[MAX_QUALIFIERS + 1];
  char words[MAX_QUALIFIERS][2 * MAX_QUALIFIER_SIZE]; /* lower case is longer */
};

/* Start as MAVEN under another name. The caller may then set the dialect's
 * case_sensitive, unknown_first and dash, before it adds anything. */
PRIVATE bool custom_start(struct custom *custom, span name,
                          struct problem *problem);

/* Start again as GENERIC, under the same name. The caller may then add aliases,
 * and nothing else. */
PRIVATE void custom_base_on_generic(struct custom *custom);

/* Add a qualifier. The first one replaces MAVEN's list. */
PRIVATE bool custom_add_qualifier(struct custom *custom, span word,
                                  unsigned place, struct problem *problem);

/* Add a component. For a group, the caller adds the members and then sets its
 * `next`. Returns NULL if there is a problem. */
PRIVATE struct component *custom_add_component(struct custom *custom, span name,
                                               span prefix,
                                               enum component_type type,
                                               struct problem *problem);

/* Make the scheme ready for use. */
PRIVATE void custom_finish(struct custom *custom);

/* Do two schemes have the same rules, however they were written? */
PRIVATE bool custom_equal(const struct custom *a, const struct custom *b);

/* The same for any two schemes that have a dialect, built-in or not, and of
 * which both or neither have a grammar. */
PRIVATE bool dialects_have_same_keys(const struct scheme *a,
                                     const struct scheme *b);

#endif
