#include "problem.h"

#include <stdarg.h>
#include <stdio.h>

struct quotation quoted(span text) {
  struct quotation result = {"'"};
  char *out = result.text + 1;
  const char *full = result.text + sizeof result.text - sizeof "\\xFF...'";
  while (!span_empty(text) && out <= full) {
    const char *start = text.at;
    uint32_t code = text_next(&text);
    if (code < ' ' || code == 0x7F || code >= MALFORMED) {
      out += snprintf(out, sizeof "\\xFF", "\\x%02X", (unsigned)code & 0xFF);
    } else {
      while (start < text.at) *out++ = *start++;
    }
  }
  const char *close = span_empty(text) ? "'" : "...'";
  memcpy(out, close, strlen(close) + 1);
  return result;
}

bool problem_set(struct problem *problem, const char *format, ...) {
  va_list values;
  va_start(values, format);
  (void)vsnprintf(problem->message, sizeof problem->message, format, values);
  va_end(values);
  problem->no_memory = false;
  problem->host_code = 0;
  return false;
}

bool problem_add(struct problem *problem, const char *format, ...) {
  size_t used = strlen(problem->message);
  va_list values;
  va_start(values, format);
  (void)vsnprintf(problem->message + used, sizeof problem->message - used,
                  format, values);
  va_end(values);
  return false;
}

bool problem_no_memory(struct problem *problem) {
  problem_set(problem, "out of memory");
  problem->no_memory = true;
  return false;
}

bool problem_preface(struct problem *problem, const char *words, span subject) {
  const struct problem cause = *problem;
  problem->message[0] = '\0';
  return problem_add(problem, "%s %s: %s", words, quoted(subject).text,
                     cause.message);
}

bool problem_add_position(struct problem *problem, span text, const char *at) {
  unsigned position = (unsigned)text_length((span){text.at, at}) + 1;
  return problem_add(problem, " at character %u", position);
}

int choose(span name, const char *const *choices, const char *what,
           struct problem *problem) {
  for (int i = 0; choices[i]; i++) {
    if (text_is_name(name, choices[i])) return i;
  }
  problem_set(problem, "unknown %s %s: use ", what, quoted(name).text);
  for (int i = 0; choices[i]; i++) {
    const char *joint = i == 0 ? "" : choices[i + 1] ? ", " : " or ";
    problem_add(problem, "%s%s", joint, choices[i]);
  }
  return -1;
}
