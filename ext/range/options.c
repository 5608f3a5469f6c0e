#include "options.h"

enum option {
  OPTION_QUALITY,
  OPTION_SNAPSHOTS,
  OPTION_BARE,
};

static const char *const option_names[] = {"quality", "snapshots", "bare",
                                           NULL};

/* In the order of each option's enum. The qualities under alpha are "all". */
static const char *const option_values[][7] = {
    {"all", "alpha", "beta", "milestone", "rc", "release"},
    {"any", "none", "bounds", "reject"},
    {"exact", "minimum", "any"},
};

/* Consume up to a delimiter and past it. Returns what came before, trimmed. */
static span take_until(span *text, char delimiter) {
  span taken = {text->at, text->at};
  while (!span_empty(*text) && !text_skip_char(text, delimiter)) {
    taken.end = ++text->at;
  }
  return text_trim(taken);
}

static bool set_option(struct options *options, span setting, unsigned *seen,
                       struct problem *problem) {
  int option =
      choose(take_until(&setting, '='), option_names, "option", problem);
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
  } else {
    options->bare = (enum bare)value;
  }
  return true;
}

bool options_parse(struct options *options, span text,
                   struct problem *problem) {
  unsigned seen = 0;
  for (span rest = text; !span_empty(rest);) {
    span setting = take_until(&rest, ',');
    if (!span_empty(setting) && !set_option(options, setting, &seen, problem)) {
      return problem_add(problem, " (in the options %s)", quoted(text).text);
    }
  }
  return true;
}
