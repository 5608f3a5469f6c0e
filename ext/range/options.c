#include "options.h"

enum option {
  OPTION_QUALITY,
  OPTION_SNAPSHOTS,
  OPTION_BARE,
  OPTION_NOTATION,
  OPTION_PRERELEASES,
  OPTION_INEXACT,
  OPTION_INVALID,
};

static const char *const option_names[] = {"quality",  "snapshots",   "bare",
                                           "notation", "prereleases", "inexact",
                                           "invalid",  NULL};

/* In the order of each option's enum. "all" stands for the qualities before
 * alpha. */
static const char *const option_values[][7] = {
    {"all", "alpha", "beta", "milestone", "rc", "release"},
    {"any", "none", "bounds", "reject"},
    {"exact", "minimum", "any"},
    {"native", "advisory"},
    {"named", "all", "none"},
    {"error", "widen"},
    {"error", "null"},
};

static void assign_option(struct options *options, enum option option,
                          int value) {
  options->names_quality |= option <= OPTION_SNAPSHOTS;
  switch (option) {
  case OPTION_QUALITY:
    options->quality =
        value ? (enum quality)(QUALITY_DEV + value) : QUALITY_SNAPSHOT;
    break;
  case OPTION_SNAPSHOTS:
    options->snapshots = (enum snapshots)value;
    break;
  case OPTION_BARE:
    options->bare = (enum bare)value;
    break;
  case OPTION_NOTATION:
    options->advisory = value;
    break;
  case OPTION_PRERELEASES:
    options->prereleases = (enum prereleases)value;
    break;
  case OPTION_INEXACT:
    options->widen_inexact = value;
    break;
  default:
    options->invalid_is_null = value;
  }
}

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
  assign_option(options, (enum option)option, value);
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
