#include "options.h"

enum option {
  OPTION_QUALITY,
  OPTION_SNAPSHOTS,
  OPTION_BARE,
  OPTION_NOTATION,
  OPTION_PRERELEASES,
};

static const char *const option_names[] = {"quality",  "snapshots",   "bare",
                                           "notation", "prereleases", NULL};

/* In the order of each option's enum. "all" stands for the qualities before
 * alpha. */
static const char *const option_values[][7] = {
    {"all", "alpha", "beta", "milestone", "rc", "release"},
    {"any", "none", "bounds", "reject"},
    {"exact", "minimum", "any"},
    {"native", "advisory"},
    {"named", "all"},
};

static bool set_option(struct options *options, span setting, unsigned *seen,
                       struct problem *problem) {
  int option = choose(text_trim(text_take_until(&setting, '=')), option_names,
                      "option", problem);
  if (option < 0) return false;
  const char *name = option_names[option];
  if (*seen & 1U << option) {
    return problem_set(problem, "the option %s is given twice", name);
  }
  *seen |= 1U << option;

  int value = choose(text_trim(setting), option_values[option], name, problem);
  if (value < 0) return false;
  if (option == OPTION_QUALITY) {
    options->quality =
        value ? (enum quality)(QUALITY_DEV + value) : QUALITY_SNAPSHOT;
  } else if (option == OPTION_SNAPSHOTS) {
    options->snapshots = (enum snapshots)value;
  } else if (option == OPTION_BARE) {
    options->bare = (enum bare)value;
  } else if (option == OPTION_NOTATION) {
    options->advisory = value;
  } else {
    options->all_prereleases = value;
  }
  return true;
}

bool options_parse(struct options *options, span text,
                   struct problem *problem) {
  unsigned seen = 0;
  for (span rest = text; !span_empty(rest);) {
    span setting = text_trim(text_take_until(&rest, ','));
    if (!span_empty(setting) && !set_option(options, setting, &seen, problem)) {
      return problem_add(problem, " (in the options %s)", quoted(text).text);
    }
  }
  return true;
}
