#include "leaders.h"

#include "../core/compare.h"
#include "../judgement/judgement.h"

bool json_is_ordered(const struct json *value, const struct scheme *scheme) {
  if (!json_is(value, JSON_TEXT)) return false;
  span version = text_trim(value->text);
  return span_size(version) <= MAX_VERSION_SIZE &&
         version_validity(scheme, version) == ORDERED;
}

static bool is_highest(const struct leaders *leaders,
                       const struct scheme *scheme, span spelling) {
  if (span_empty(leaders->highest)) return true;
  int order = compare_versions(scheme, spelling, leaders->highest);
  return (order ? order : text_compare_bytes(spelling, leaders->highest)) > 0;
}

bool leaders_add(struct leaders *leaders, const struct scheme *scheme,
                 span spelling) {
  if (is_highest(leaders, scheme, spelling)) leaders->highest = spelling;
  span best =
      span_empty(leaders->stable) ? span_from("") : text_trim(leaders->stable);
  bool wins;
  if (!judge_newest(scheme, text_trim(spelling), best, &wins)) return false;
  if (wins) leaders->stable = spelling;
  return true;
}
