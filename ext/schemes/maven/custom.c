#include "custom.h"

#include "../../range/rangify.h"
#include "../list.h"

#include <stdio.h>

_Static_assert(DIALECT_PART_COUNT + MAX_COMPONENTS < MAX_PARTS,
               "every component is a part");

static const struct grammar *grammar_of(const struct scheme *scheme) {
  return &((const struct custom *)scheme)->grammar;
}

/* How many dot-separated numbers the grammar demands at the start. */
static size_t required_numbers(const struct grammar *grammar) {
  size_t count = 0;
  for (; count < grammar->count; count++) {
    const struct component *component = &grammar->components[count];
    if (component->type != COMPONENT_NUMBER || component->optional ||
        strcmp(component->prefix, count ? "." : "") != 0) {
      break;
    }
  }
  return count;
}

static void custom_series(struct buffer *out, const struct scheme *scheme,
                          span version, bool upper) {
  rangify_series(out, scheme, version, upper,
                 required_numbers(grammar_of(scheme)));
}

static const struct style custom_style = {DIALECT_STYLE};

static const struct notation custom_notation = {
    .style = &custom_style, DIALECT_NOTATION, .series = custom_series};

/* Copy a name into an array of MAX_NAME_SIZE + 1 zeros. */
static bool copy_name(char *copy, span name, const char *what,
                      struct problem *problem) {
  bool fit = !span_empty(name) && span_size(name) <= MAX_NAME_SIZE &&
             span_size(text_trim(name)) == span_size(name);
  for (span rest = name; fit && !span_empty(rest);) {
    uint32_t code = text_next(&rest);
    fit = code >= ' ' && code < MALFORMED;
  }
  if (!fit) {
    return problem_set(problem,
                       "%s cannot name a %s: use 1 to %d bytes of printable "
                       "text, with no space around it",
                       quoted(name).text, what, MAX_NAME_SIZE);
  }
  memcpy(copy, name.at, span_size(name));
  return true;
}

bool custom_start(struct custom *custom, span name, struct problem *problem) {
  memset(custom, 0, sizeof *custom);
  custom->dialect = maven_dialect;
  custom->scheme = (struct scheme){.name = custom->name,
                                   .rules = &custom->dialect,
                                   DIALECT_MEMBERS,
                                   .notation = &custom_notation};
  if (!copy_name(custom->name, name, "scheme", problem)) return false;
  for (char *c = custom->name; *c; c++) {
    if (*c >= 'a' && *c <= 'z') *c ^= 0x20;
  }
  return true;
}

void custom_base_on_generic(struct custom *custom) {
  custom->scheme = generic_scheme;
  custom->scheme.name = custom->name;
  custom->scheme.types[0] = NULL;
  custom->scheme.rules = &custom->aliases;
}

/* Would the dialect read the text as one word, or is it the release word? */
static bool is_one_word(span text) {
  while (!span_empty(text)) {
    uint32_t code = text_next(&text);
    if (code <= ' ' || code == '.' || code == '-') return false;
    if (char_classify(code) == CHAR_DIGIT) return false;
  }
  return true;
}

bool custom_add_qualifier(struct custom *custom, span word, unsigned place,
                          struct problem *problem) {
  struct dialect *dialect = &custom->dialect;
  dialect->qualifiers = custom->qualifiers;
  dialect->initials = false;
  if (!is_one_word(word)) {
    return problem_set(problem,
                       "the qualifier %s is not one word: it has a digit, a "
                       "space, '.' or '-'",
                       quoted(word).text);
  }
  if (qualifier_find(dialect->qualifiers, word, !dialect->case_sensitive)) {
    return problem_set(problem, "the qualifier %s is repeated",
                       quoted(word).text);
  }
  if (custom->qualifier_count == MAX_QUALIFIERS) {
    return problem_set(problem, "too many qualifiers: the limit is %d",
                       MAX_QUALIFIERS);
  }
  if (span_size(word) > MAX_QUALIFIER_SIZE) {
    return problem_set(problem,
                       "the qualifier %s is too long: the limit is %d bytes",
                       quoted(word).text, MAX_QUALIFIER_SIZE);
  }

  struct buffer spelling = BUFFER_ON(custom->words[custom->qualifier_count]);
  if (dialect->case_sensitive) {
    buffer_add_span(&spelling, word);
  } else {
    buffer_add_lower(&spelling, word);
  }
  custom->qualifiers[custom->qualifier_count++] =
      (struct qualifier){spelling.data, place};
  if (span_empty(word)) dialect->release = place;
  return true;
}

static bool copy_prefix(char *copy, span prefix, struct problem *problem) {
  bool fit = span_size(prefix) <= MAX_PREFIX_SIZE;
  for (const char *c = prefix.at; fit && c != prefix.end; c++) {
    fit = ascii_graphic(*c) && !ascii_digit(*c);
    *copy++ = *c;
  }
  if (fit) return true;
  return problem_set(problem,
                     "%s cannot be a prefix: use up to %d ASCII letters "
                     "and punctuation marks",
                     quoted(prefix).text, MAX_PREFIX_SIZE);
}

struct component *custom_add_component(struct custom *custom, span name,
                                       span prefix, enum component_type type,
                                       struct problem *problem) {
  struct grammar *grammar = &custom->grammar;
  for (size_t i = 0; i < grammar->count; i++) {
    if (text_is_name(name, grammar->components[i].name)) {
      problem_set(problem, "the component %s is repeated", quoted(name).text);
      return NULL;
    }
  }
  if (grammar->count == MAX_COMPONENTS) {
    problem_set(problem, "too many components: the limit is %d",
                MAX_COMPONENTS);
    return NULL;
  }
  struct component *component = &grammar->components[grammar->count];
  if (!copy_name(component->name, name, "component", problem) ||
      !copy_prefix(component->prefix, prefix, problem)) {
    return NULL;
  }
  component->type = type;
  component->next = ++grammar->count;
  (void)snprintf(component->expected, sizeof component->expected,
                 span_empty(prefix) ? "%.*sthe %.*s" : "'%.*s' and the %.*s",
                 (int)span_size(prefix), prefix.at, (int)span_size(name),
                 name.at);
  return component;
}

static enum validity custom_check(const struct scheme *scheme, span text,
                                  struct syntax_error *error) {
  span unused[MAX_COMPONENTS];
  return grammar_match(grammar_of(scheme), text, unused, error) ? ORDERED
                                                                : INVALID;
}

static void custom_split(const struct scheme *scheme, span text, span *values) {
  struct syntax_error unused;
  dialect_split(scheme, text, values);
  grammar_match(grammar_of(scheme), text, values + DIALECT_PART_COUNT, &unused);
}

void custom_finish(struct custom *custom) {
  struct grammar *grammar = &custom->grammar;
  /* The fast paths know no other dash, and take every text to be valid. */
  if (custom->dialect.dash != DASH_WEAKER || grammar->count > 0) {
    custom->scheme.fast.by_packed_numbers = false;
    custom->scheme.fast.compare = NULL;
    custom->scheme.fast.key = NULL;
  }
  if (grammar->count == 0) return;
  grammar->fold = !custom->dialect.case_sensitive;
  grammar->ends_string['.'] = grammar->ends_string['-'] = true;
  memcpy(custom->parts, dialect_parts, sizeof dialect_parts);
  for (size_t i = 0; i < grammar->count; i++) {
    const struct component *component = &grammar->components[i];
    custom->parts[DIALECT_PART_COUNT + i] =
        (struct part){.name = component->name,
                      .numeric = component->type == COMPONENT_NUMBER};
    for (const char *c = component->prefix; *c; c++) {
      grammar->ends_string[(unsigned char)*c] = !ascii_letter(*c);
    }
  }
  custom->scheme.check = custom_check;
  custom->scheme.parts = custom->parts;
  custom->scheme.split = custom_split;
}

static bool components_equal(const struct component *a,
                             const struct component *b) {
  return strcmp(a->name, b->name) == 0 && strcmp(a->prefix, b->prefix) == 0 &&
         a->type == b->type && a->optional == b->optional && a->next == b->next;
}

static bool grammars_equal(const struct grammar *a, const struct grammar *b) {
  bool equal = a->count == b->count;
  for (size_t i = 0; equal && i < a->count; i++) {
    equal = components_equal(&a->components[i], &b->components[i]);
  }
  return equal;
}

static bool dialects_equal(const struct dialect *a, const struct dialect *b) {
  const struct qualifier *x = a->qualifiers;
  const struct qualifier *y = b->qualifiers;
  while (x->word && y->word && x->place == y->place &&
         strcmp(x->word, y->word) == 0) {
    x++;
    y++;
  }
  return !x->word && !y->word && a->initials == b->initials &&
         a->case_sensitive == b->case_sensitive &&
         a->unknown_first == b->unknown_first && a->dash == b->dash;
}

bool custom_equal(const struct custom *a, const struct custom *b) {
  return a->scheme.step == b->scheme.step &&
         aliases_equal(&a->aliases, &b->aliases) &&
         dialects_equal(&a->dialect, &b->dialect) &&
         grammars_equal(&a->grammar, &b->grammar);
}

bool dialects_have_same_keys(const struct scheme *a, const struct scheme *b) {
  ASSERT(a->check == b->check);
  return dialects_equal(a->rules, b->rules) &&
         (!a->check || grammars_equal(grammar_of(a), grammar_of(b)));
}
