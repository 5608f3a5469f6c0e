#include "same_keys.h"

#include "maven/custom.h"

/* A key depends on the grammar, the tokenizer and the rules that it reads. */
bool have_same_keys(const struct scheme *a, const struct scheme *b) {
  if (a->step != b->step || a->check != b->check || a->syntax != b->syntax) {
    return false;
  }
  return a->rules == b->rules ||
         (a->step == dialect_step && dialects_have_same_keys(a, b));
}
