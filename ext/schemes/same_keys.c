#include "same_keys.h"

#include "generic/members.h"
#include "maven/custom.h"

/* A key depends on the grammar, the tokenizer and the rules that it reads. */
bool have_same_keys(const struct scheme *a, const struct scheme *b) {
  if (a->step != b->step || a->check != b->check || a->syntax != b->syntax) {
    return false;
  }
  if (a->step == generic_step) return aliases_equal(a->rules, b->rules);
  return a->rules == b->rules ||
         (a->step == dialect_step && dialects_have_same_keys(a, b));
}
