/* Reading the lines of tests/format1/keys.tsv from standard input. */
#ifndef TESTS_KEYS_H
#define TESTS_KEYS_H

#include "../../ext/base/text.h"
#include "check.h"

struct golden {
  char line[1024];
  const char *scheme, *key;
  span version;
};

/* Turn each %XX into its byte, in place. */
static inline span unescape(char *text) {
  char *out = text;
  for (const char *in = text; *in; in++) {
    if (*in == '%') {
      const char digits[] = {in[1], in[2], '\0'};
      *out++ = (char)strtol(digits, NULL, 16);
      in += 2;
    } else {
      *out++ = *in;
    }
  }
  return (span){text, out};
}

/* Returns false at the end. */
static inline bool read_golden(struct golden *golden) {
  if (!fgets(golden->line, sizeof golden->line, stdin)) return false;
  golden->scheme = strtok(golden->line, "\t");
  golden->key = strtok(NULL, "\t");
  char *version = strtok(NULL, "\n");
  REQUIRE(golden->scheme && golden->key && version);
  golden->version = unescape(version);
  return true;
}

#endif
