/* Writing versions in the normal form of PEP 440. */
#include "members.h"

void pep440_write_release(struct buffer *out, const struct pep440 *version,
                          size_t count, bool next) {
  if (!number_is_zero(version->epoch)) {
    number_write(out, version->epoch);
    buffer_add_char(out, '!');
  }
  numbers_write(out, version->numbers, count, next);
}

void pep440_write_public(struct buffer *out, const struct pep440 *version,
                         enum phase raised) {
  pep440_write_release(out, version, numbers_count(version->numbers), false);
  for (enum phase phase = PHASE_PRE; phase < PHASE_COUNT; phase++) {
    const struct stage *stage = &version->stages[phase];
    if (!stage->kind) continue;
    if (phase != PHASE_PRE) buffer_add_char(out, '.');
    buffer_add_string(out, stage->kind->normal);
    numbers_write(out, stage->number, 1, phase == raised);
  }
}

void pep440_spell_local(span text, struct buffer *out) {
  text_take_until(&text, '+');
  while (!span_empty(text)) {
    span run = pep440_next_local(&text);
    if (text_is_digits(run)) {
      number_write(out, run);
    } else {
      buffer_add_lower(out, run);
    }
    if (!span_empty(text)) buffer_add_char(out, '.');
  }
}

void pep440_print(struct buffer *out, span text) {
  struct pep440 version;
  pep440_read(text, &version);
  pep440_write_public(out, &version, PHASE_COUNT);
  if (span_empty(version.local)) return;
  buffer_add_char(out, '+');
  pep440_spell_local(text, out);
}
