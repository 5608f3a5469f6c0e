/* JSON that the host has parsed: its values in an array, in the order written,
 * so that each list or object has its members right behind it. */
#ifndef VERSIONS_JSON_H
#define VERSIONS_JSON_H

#include "text.h"

enum json_type {
  JSON_NULL = 1,
  JSON_BOOLEAN = 2,
  JSON_NUMBER = 4,
  JSON_TEXT = 8,
  JSON_LIST = 16,
  JSON_OBJECT = 32,
};

struct json {
  enum json_type type;
  size_t size; /* this value and all within it */
  span key;    /* in an object */
  span text; /* a string, a number, or else a word for messages: true, array */
};

/* The value after this one and all within it. */
static inline const struct json *json_after(const struct json *value) {
  return value + value->size;
}

/* A loop over the members of a list or an object. */
/* NOLINTBEGIN(bugprone-macro-parentheses): it declares the member. */
#define FOR_EACH_MEMBER(member, value)                                         \
  for (const struct json *member = (value) + 1; (member) < json_after(value);  \
       (member) = json_after(member))
/* NOLINTEND(bugprone-macro-parentheses) */

/* Is there a value, of one of the types? */
static inline bool json_is(const struct json *value, unsigned types) {
  return value && (value->type & types);
}

/* The first member with this key, or NULL, also if the value is no object. */
static inline const struct json *json_member(const struct json *value,
                                             const char *key) {
  if (!json_is(value, JSON_OBJECT)) return NULL;
  FOR_EACH_MEMBER(member, value) {
    if (text_is(member->key, key)) return member;
  }
  return NULL;
}

#endif
