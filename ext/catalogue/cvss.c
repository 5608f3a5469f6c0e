#include "cvss.h"

enum base_metric {
  ATTACK_VECTOR,
  ATTACK_COMPLEXITY,
  PRIVILEGES_REQUIRED,
  USER_INTERACTION,
  SCOPE_OF_IMPACT,
  CONFIDENTIALITY,
  INTEGRITY,
  AVAILABILITY,
  BASE_METRIC_COUNT,
};

/* A metric's values are letters, each with a weight. Those after the base
 * metrics may be in a vector too, and don't change its base score. */
static const struct metric {
  const char *name, *values;
  double weights[4];
} metrics[] = {
    [ATTACK_VECTOR] = {"AV", "NALP", {0.85, 0.62, 0.55, 0.2}},
    [ATTACK_COMPLEXITY] = {"AC", "LH", {0.77, 0.44}},
    [PRIVILEGES_REQUIRED] = {"PR", "NLH", {0.85, 0.62, 0.27}},
    [USER_INTERACTION] = {"UI", "NR", {0.85, 0.62}},
    [SCOPE_OF_IMPACT] = {"S", "UC", {0}},
    [CONFIDENTIALITY] = {"C", "HLN", {0.56, 0.22, 0}},
    [INTEGRITY] = {"I", "HLN", {0.56, 0.22, 0}},
    [AVAILABILITY] = {"A", "HLN", {0.56, 0.22, 0}},
    {"E", "XHFPU", {0}},
    {"RL", "XUWTO", {0}},
    {"RC", "XCRU", {0}},
    {"CR", "XHML", {0}},
    {"IR", "XHML", {0}},
    {"AR", "XHML", {0}},
    {"MAV", "XNALP", {0}},
    {"MAC", "XLH", {0}},
    {"MPR", "XNLH", {0}},
    {"MUI", "XNR", {0}},
    {"MS", "XUC", {0}},
    {"MC", "XNLH", {0}},
    {"MI", "XNLH", {0}},
    {"MA", "XNLH", {0}},
};

/* Set the letter of each metric that the vector has. They come in any order,
 * once each. */
static bool read_metrics(span vector, char letters[COUNT(metrics)]) {
  if (!text_skip(&vector, "CVSS:3.0/") && !text_skip(&vector, "CVSS:3.1/")) {
    return false;
  }
  while (!span_empty(vector)) {
    span value = text_take_until(&vector, '/');
    span name = text_take_until(&value, ':');
    size_t i = 0;
    while (i < COUNT(metrics) && !text_is(name, metrics[i].name)) i++;
    if (i == COUNT(metrics) || letters[i] || span_size(value) != 1 ||
        !char_in((unsigned char)*value.at, metrics[i].values)) {
      return false;
    }
    letters[i] = *value.at;
  }
  return memchr(letters, 0, BASE_METRIC_COUNT) == NULL;
}

static double weight_of(const char *letters, enum base_metric which) {
  const struct metric *metric = &metrics[which];
  return metric
      ->weights[strchr(metric->values, letters[which]) - metric->values];
}

static double impact_of(const char *letters, bool scope_changes) {
  double base = 1 - (1 - weight_of(letters, CONFIDENTIALITY)) *
                        (1 - weight_of(letters, INTEGRITY)) *
                        (1 - weight_of(letters, AVAILABILITY));
  if (!scope_changes) return 6.42 * base;
  double power = 1;
  for (int i = 0; i < 15; i++) power *= base - 0.02;
  return 7.52 * (base - 0.029) - 3.25 * power;
}

static double exploitability_of(const char *letters, bool scope_changes) {
  double privileges = weight_of(letters, PRIVILEGES_REQUIRED);
  if (scope_changes && letters[PRIVILEGES_REQUIRED] == 'L') privileges = 0.68;
  if (scope_changes && letters[PRIVILEGES_REQUIRED] == 'H') privileges = 0.5;
  return 8.22 * weight_of(letters, ATTACK_VECTOR) *
         weight_of(letters, ATTACK_COMPLEXITY) * privileges *
         weight_of(letters, USER_INTERACTION);
}

bool cvss_base_score(span vector, int *tenths) {
  char letters[COUNT(metrics)] = {0};
  if (!read_metrics(vector, letters)) return false;
  bool scope_changes = letters[SCOPE_OF_IMPACT] == 'C';
  double impact = impact_of(letters, scope_changes);
  double score = (impact + exploitability_of(letters, scope_changes)) *
                 (scope_changes ? 1.08 : 1);
  /* Round up from five decimals, so that the error of floating point can't add
   * a tenth. */
  int rounded_up = ((int)(score * 100000) + 9999) / 10000;
  *tenths = impact <= 0 ? 0 : rounded_up < 100 ? rounded_up : 100;
  return true;
}
