/* Error messages. A function that can fail returns false and fills a problem,
 * which needs no initialising and no freeing. */
#ifndef VERSIONS_PROBLEM_H
#define VERSIONS_PROBLEM_H

#include "text.h"

#if defined(__GNUC__) && !defined(_WIN32)
#define LIKE_PRINTF(at) __attribute__((format(printf, at, (at) + 1)))
#else
#define LIKE_PRINTF(at)
#endif

struct problem {
  bool no_memory;
  int host_code; /* of a failure that the host reported, or 0 */
  char message[1024];
};

/* A user's text made fit for a message: in quotes, shortened, on one line and
 * in valid UTF-8. Use it as quoted(text).text within one expression. */
struct quotation {
  char text[128];
};

PRIVATE struct quotation quoted(span text);

/* Set the message; add to it; report a lack of memory. All return false. */
PRIVATE bool problem_set(struct problem *problem, const char *format, ...)
    LIKE_PRINTF(2);
PRIVATE bool problem_add(struct problem *problem, const char *format, ...)
    LIKE_PRINTF(2);
PRIVATE bool problem_no_memory(struct problem *problem);

/* Return `ok`. If it is false, report that memory ran out. */
static inline bool had_memory(struct problem *problem, bool ok) {
  if (!ok) problem_no_memory(problem);
  return ok;
}

/* Put a few words, and the text that they are about, before the message.
 * Returns false. */
PRIVATE bool problem_preface(struct problem *problem, const char *words,
                             span subject);

/* Add where `at` lies in the text, in characters from 1. Returns false. */
PRIVATE bool problem_add_position(struct problem *problem, span text,
                                  const char *at);

/* Find a name, ignoring case, among choices that end with NULL. Returns its
 * index, or -1 with a message that lists the choices for `what`. */
PRIVATE int choose(span name, const char *const *choices, const char *what,
                   struct problem *problem);

#endif
