/* The scheme PEP440, with its items, parts and quality. */
#include "members.h"

#include "../../core/parts.h"
#include "../../core/quality.h"
#include "../list.h"

static void add_pep440_runs(struct buffer *items, span text, unsigned segment) {
  for (span run; !span_empty(run = text_next_run(&text));) {
    const struct phase_word *known = segment == 0 ? pep440_word(run) : NULL;
    span normal_form = known ? span_from(known->normal) : run;
    item_add(items, (struct item){run, normal_form, true, segment});
  }
}

void pep440_items(const struct scheme *scheme, span text,
                  struct buffer *items) {
  (void)scheme;
  add_pep440_runs(items, text_take_until(&text, '+'), 0);
  add_pep440_runs(items, text, 1);
}

static void spell_pre(span text, struct buffer *out) {
  struct pep440 version;
  pep440_read(text, &version);
  buffer_add_string(out, version.stages[PHASE_PRE].kind->normal);
  number_write(out, version.stages[PHASE_PRE].number);
}

PRIVATE_DATA const struct part pep440_parts[PEP440_PART_COUNT + 1] = {
    LEADING_PARTS,
    [PEP440_STAGES + PHASE_PRE] = {.name = "pre", .spell = spell_pre},
    [PEP440_STAGES + PHASE_POST] = {.name = "post", .numeric = true},
    [PEP440_STAGES + PHASE_DEV] = {.name = "dev", .numeric = true},
    [PEP440_EPOCH] = {.name = "epoch", .numeric = true},
    [PEP440_LOCAL_PART] = {.name = "local", .spell = pep440_spell_local},
    {0},
};

void pep440_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct pep440 version;
  pep440_read(text, &version);
  for (size_t i = 0; i < PHASE_COUNT; i++) {
    values[PEP440_STAGES + i] = version.stages[i].text;
  }
  values[PEP440_EPOCH] = version.epoch;
  values[PEP440_LOCAL_PART] = version.local;
}

enum quality pep440_quality(const struct scheme *scheme, span text) {
  (void)scheme;
  struct pep440 version;
  pep440_read(text, &version);
  enum quality lowest = QUALITY_RELEASE;
  for (size_t i = 0; i < PHASE_COUNT; i++) {
    const struct phase_word *kind = version.stages[i].kind;
    if (kind) lowest = quality_lower(lowest, kind->quality);
  }
  return lowest;
}

PRIVATE_DATA const struct scheme pep440_scheme = {
    .name = "PEP440",
    PEP440_MEMBERS,
    .notation = &pep440_notation,
};
