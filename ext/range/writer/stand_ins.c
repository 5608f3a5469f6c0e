#include "stand_ins.h"

#include "../../base/number.h"
#include "../notation.h"
#include "plain.h"

/* Respell a valid version, or return an empty text if it can't be a bound. */
static span spell_for_tool(struct draft *draft, span version) {
  const struct scheme *scheme = draft->set->scheme;
  const struct notation *notation = scheme->notation;
  if (notation->spell_bound) {
    notation->spell_bound(&draft->scratch, version);
  } else if (draft->style->normalizes || !version_is_strict(scheme, version)) {
    version_print(&draft->scratch, scheme, version);
  } else {
    buffer_add_span(&draft->scratch, version);
  }
  version = draft_keep(draft);
  bool is_foreign = !span_empty(version) && notation->foreign_bound &&
                    notation->foreign_bound(version);
  return is_foreign ? span_none() : version;
}

static bool is_branch(const struct draft *draft, span version) {
  const struct scheme *scheme = draft->set->scheme;
  return version_validity(scheme, version) == ORDERED &&
         scheme->is_branch(version);
}

void stand_ins_add(struct stand_ins *list, struct draft *draft, span version,
                   const char *ending) {
  if (!ending) return;
  if (draft->style->drops_build && !is_branch(draft, version)) {
    version = text_take_until(&version, '+');
  }
  buffer_add_span(&draft->scratch, version);
  buffer_add_string(&draft->scratch, ending);
  version = draft_keep(draft);
  if (version_validity(draft->set->scheme, version) != ORDERED) return;
  ASSERT(list->count < MAX_STAND_INS);
  list->versions[list->count] = spell_for_tool(draft, version);
  list->count += !span_empty(list->versions[list->count]);
}

static void add_own_versions(struct stand_ins *list, struct draft *draft,
                             const struct bound *bound) {
  if (bound_open(bound)) return;
  for (size_t i = 0; i < COUNT(draft->style->implied); i++) {
    span version = bound_version(bound);
    const char *ending = draft->style->implied[i];
    if (ending && text_cut(&version, ending)) {
      stand_ins_add(list, draft, version, "");
    }
  }
  stand_ins_add(list, draft, bound_version(bound), "");
}

struct stand_ins own_versions(struct draft *draft, const struct bound *bound) {
  struct stand_ins list = {0};
  add_own_versions(&list, draft, bound);
  return list;
}

/* Some grammars want three numbers before anything else. */
static span with_three_numbers(struct draft *draft, span version) {
  buffer_add_span(&draft->scratch, version);
  size_t count =
      numbers_only(version) ? numbers_count(version) : LEADING_PART_COUNT;
  for (; count < LEADING_PART_COUNT; count++) {
    buffer_add_string(&draft->scratch, ".0");
  }
  return draft_keep(draft);
}

struct stand_ins near_versions(struct draft *draft, const struct bound *bound) {
  struct stand_ins list = {0};
  add_own_versions(&list, draft, bound);
  const char *floor = draft->style->floor;
  span version = bound_open(bound) ? plain_part(bound) : bound_version(bound);
  span padded = with_three_numbers(draft, version);
  if (bound->edge == EDGE_CEILING) {
    /* The floors of what may come next: 1.3 after 1.2, or 1.00 after 1.0. */
    number_write_next(&draft->scratch, version);
    stand_ins_add(&list, draft, draft_keep(draft), floor);
    buffer_add_span(&draft->scratch, version);
    buffer_add_char(&draft->scratch, '0');
    stand_ins_add(&list, draft, draft_keep(draft), floor);
  } else if (!bound_is_version(bound)) {
    stand_ins_add(&list, draft, version, floor);
    stand_ins_add(&list, draft, padded, floor);
  }
  stand_ins_add(&list, draft, text_take_until(&version, '+'), "");
  stand_ins_add(&list, draft, padded, "");
  stand_ins_add(&list, draft, plain_part(bound), "");
  return list;
}

static enum fit fit_of(const struct nearest *nearest,
                       const struct bound *bound) {
  const struct bound *wanted = &nearest->wanted;
  int side = ORDER(bound_compare(bound, wanted), 0);
  if (side == 0) return FIT_EXACT;
  if (side != nearest->better_side) {
    /* That side may have more versions, but not just the bound's own. */
    struct interval between = {side < 0 ? *bound : *wanted,
                               side < 0 ? *wanted : *bound};
    /* Nor the stand-in for a floor, which is itself above that floor. */
    bool passes_stand_in =
        side > 0 && wanted->edge == EDGE_FLOOR && bound->edge == EDGE_AFTER;
    return interval_pinned(&between) || passes_stand_in ? FIT_NONE
                                                        : FIT_WORSE_SIDE;
  }
  return side < 0 && wanted->edge == EDGE_AFTER ? FIT_CROSSES_VERSION
                                                : FIT_BETTER_SIDE;
}

bool nearest_offer(struct nearest *nearest, struct draft *draft,
                   struct bound bound, span term) {
  enum fit fit = fit_of(nearest, &bound);
  if (fit == FIT_NONE || fit < nearest->fit) return false;
  if (fit == nearest->fit) {
    int side = ORDER(bound_compare(&bound, &nearest->wanted), 0);
    if (bound_compare(&bound, &nearest->bound) * side >= 0) return false;
  }
  if (plain_between(draft, bound, nearest->wanted)) return false;
  nearest->fit = fit;
  nearest->bound = draft_keep_bound(draft, bound);
  nearest->term = term;
  return true;
}
