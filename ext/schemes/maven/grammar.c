/* A backtracking matcher that remembers its dead ends.
 *
 * The number of dead ends is bounded. Think of the text as units: runs of
 * digits, runs that make a string, and the single marks that end a string. A
 * component stops only between units, and consumes at most one unit for each
 * byte of its prefix, and one more. So a match reaches at most MAX_PLACES
 * positions, however long the text is, and tries each component at most once at
 * each. */
#include "grammar.h"

#define MAX_PLACES (MAX_COMPONENTS * (MAX_PREFIX_SIZE + 1) + 1)

struct dead_end {
  const char *at;
  uint32_t components; /* a bit for each from which nothing fits here */
};

struct matcher {
  const struct grammar *grammar;
  const char *end;
  span *values;
  struct syntax_error *error;
  const char *reached[MAX_COMPONENTS + 1]; /* where the fit met each index */
  size_t dead_end_count;
  struct dead_end dead_ends[MAX_PLACES];
};

static uint32_t *dead_ends_at(struct matcher *matcher, const char *at) {
  for (size_t i = 0; i < matcher->dead_end_count; i++) {
    if (matcher->dead_ends[i].at == at) {
      return &matcher->dead_ends[i].components;
    }
  }
  struct dead_end *added = &matcher->dead_ends[matcher->dead_end_count++];
  *added = (struct dead_end){at, 0};
  return &added->components;
}

static bool note_syntax_error(const struct matcher *matcher, const char *at,
                              const char *expected) {
  if (at >= matcher->error->at) {
    *matcher->error = (struct syntax_error){at, expected};
  }
  return false;
}

static bool skip_prefix(const struct grammar *grammar, span *rest,
                        const char *prefix) {
  return grammar->fold ? text_skip_name(rest, prefix) : text_skip(rest, prefix);
}

static span take_string(const struct grammar *grammar, span *rest) {
  span string = {rest->at, rest->at};
  for (span ahead = *rest; !span_empty(ahead); string.end = ahead.at) {
    uint32_t code = text_next(&ahead);
    if (code < 0x80 && grammar->ends_string[code]) break;
    if (char_classify(code) == CHAR_DIGIT) break;
  }
  rest->at = string.end;
  return string;
}

/* Consume what a component itself matches, and note where its value starts. For
 * a group that is just the prefix, which must not stop inside a word. */
static bool take_component(const struct matcher *matcher,
                           const struct component *component, span *rest,
                           const char **value) {
  const struct grammar *grammar = matcher->grammar;
  const char *start = rest->at;
  bool fits = skip_prefix(grammar, rest, component->prefix);
  *value = rest->at;
  if (fits && component->type == COMPONENT_NUMBER) {
    fits = !span_empty(text_take(rest, CHAR_DIGIT));
  } else if (fits && component->type == COMPONENT_STRING) {
    fits = !span_empty(take_string(grammar, rest));
  } else if (fits && rest->at > start && ascii_letter(rest->at[-1])) {
    fits = span_empty(take_string(grammar, rest));
  }
  if (fits) return true;
  return note_syntax_error(matcher, start, component->expected);
}

/* Do the components from index i on fit the text from `at` to its end? Each
 * call goes to a higher index, which bounds the depth. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool match_from(struct matcher *matcher, size_t i, const char *at) {
  matcher->reached[i] = at;
  if (i == matcher->grammar->count) {
    if (at == matcher->end) return true;
    return note_syntax_error(matcher, at, "the end");
  }
  uint32_t *dead = dead_ends_at(matcher, at);
  if (*dead >> i & 1) return false;

  const struct component *component = &matcher->grammar->components[i];
  span rest = {at, matcher->end};
  const char *value;
  if (take_component(matcher, component, &rest, &value) &&
      match_from(matcher, i + 1, rest.at)) {
    matcher->values[i] = (span){value, matcher->reached[component->next]};
    return true;
  }
  if (component->optional && match_from(matcher, component->next, at)) {
    return true;
  }
  *dead |= (uint32_t)1 << i;
  return false;
}

bool grammar_match(const struct grammar *grammar, span text, span *values,
                   struct syntax_error *error) {
  struct matcher matcher;
  matcher.grammar = grammar;
  matcher.end = text.end;
  matcher.values = values;
  matcher.error = error;
  matcher.dead_end_count = 0;
  error->at = text.at;
  return match_from(&matcher, 0, text.at);
}
