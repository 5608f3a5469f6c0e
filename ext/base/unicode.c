#include "unicode.h"

#include "unicode_tables.h"

#include <stdlib.h>

/* For bsearch(): the row of every table starts with a code_span. */
static int locate_code(const void *key, const void *row) {
  const uint32_t *code = key;
  const struct code_span *codes = row;
  return (*code > codes->last) - (*code < codes->first);
}

#define FIND_CODE(code, table)                                                 \
  bsearch(&(code), table, COUNT(table), sizeof((table)[0]), locate_code)

bool unicode_is_letter(uint32_t code) {
  return FIND_CODE(code, unicode_letters) != NULL;
}

int unicode_digit(uint32_t code) {
  const struct code_span *digits = FIND_CODE(code, unicode_digits);
  return digits ? (int)(code - digits->first) : -1;
}

uint32_t unicode_lower(uint32_t code) {
  const struct capital_run *run = FIND_CODE(code, unicode_capitals);
  if (!run || (code - run->span.first) % run->stride != 0) return code;
  return (uint32_t)((int32_t)code + run->offset);
}
