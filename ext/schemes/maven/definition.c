#include "definition.h"

/* Sort an object's members by their keys into found[], which starts as all NULL
 * and is parallel to keys[]. An unknown or repeated key is a problem. */
static bool pick_members(const struct json *object, const char *const *keys,
                         const struct json **found, struct problem *problem) {
  FOR_EACH_MEMBER(member, object) {
    int index = choose(member->key, keys, "key", problem);
    if (index < 0) return false;
    if (found[index]) {
      return problem_set(problem, "the key '%s' is repeated", keys[index]);
    }
    found[index] = member;
  }
  return true;
}

/* Is the value absent, or of the type? `what` names the value. */
static bool expect(const struct json *value, enum json_type type,
                   const char *what, struct problem *problem) {
  if (!value || value->type == type) return true;
  const char *wanted = type == JSON_BOOLEAN ? "true or false"
                       : type == JSON_TEXT  ? "a string"
                       : type == JSON_LIST  ? "a list"
                                            : "an object";
  return problem_set(problem, "%s must be %s, not %s", what, wanted,
                     quoted(value->text).text);
}

/* Is the value a list that has some members? */
static bool expect_list(const struct json *value, const char *what,
                        struct problem *problem) {
  if (!expect(value, JSON_LIST, what, problem)) return false;
  if (value->size > 1) return true;
  return problem_set(problem, "%s is an empty list", what);
}

static bool is_true(const struct json *value) {
  return value && text_is(value->text, "true");
}

/* The index of a string among the choices: 0 if it is absent, -1 on failure. */
static int read_choice(const struct json *value, const char *const *choices,
                       const char *what, struct problem *problem) {
  return value ? choose(value->text, choices, what, problem) : 0;
}

static bool read_word(const struct json *word, unsigned place,
                      struct custom *custom, struct problem *problem) {
  return expect(word, JSON_TEXT, "each of the qualifiers", problem) &&
         custom_add_qualifier(custom, word->text, place, problem);
}

/* Read one entry of the qualifiers: a word, or a list of equal words. */
static bool read_place(const struct json *entry, unsigned place,
                       struct custom *custom, struct problem *problem) {
  if (entry->type != JSON_LIST) return read_word(entry, place, custom, problem);
  if (!expect_list(entry, "an entry of the qualifiers", problem)) return false;
  FOR_EACH_MEMBER(word, entry) {
    if (!read_word(word, place, custom, problem)) return false;
  }
  return true;
}

static bool read_qualifiers(const struct json *list, struct custom *custom,
                            struct problem *problem) {
  if (!expect_list(list, "qualifiers", problem)) return false;
  unsigned place = 0;
  FOR_EACH_MEMBER(entry, list) {
    if (!read_place(entry, place++, custom, problem)) return false;
  }
  if (qualifier_find(custom->qualifiers, span_from(""), false)) return true;
  return problem_set(problem, "the qualifiers lack the release word \"\"");
}

/* NOLINTBEGIN(misc-no-recursion): groups nest, to MAX_GROUP_DEPTH. */
static bool read_components(const struct json *list, int depth,
                            struct custom *custom, struct problem *problem);

static bool read_component(const struct json *object, bool first, int depth,
                           struct custom *custom, struct problem *problem) {
  enum {
    NAME,
    TYPE,
    PREFIX,
    IS_OPTIONAL,
    COMPONENTS,
    KEY_COUNT
  };
  static const char *const keys[] = {"name",     "type",       "prefix",
                                     "optional", "components", NULL};
  static const char *const types[] = {"number", "string", "group", NULL};
  const struct json *found[KEY_COUNT] = {0};
  if (!expect(object, JSON_OBJECT, "each of the components", problem) ||
      !pick_members(object, keys, found, problem) ||
      !expect(found[NAME], JSON_TEXT, keys[NAME], problem) ||
      !expect(found[PREFIX], JSON_TEXT, keys[PREFIX], problem) ||
      !expect(found[IS_OPTIONAL], JSON_BOOLEAN, keys[IS_OPTIONAL], problem)) {
    return false;
  }
  int type = read_choice(found[TYPE], types, "type", problem);
  if (type < 0) return false;
  if (!found[NAME] || !found[TYPE]) {
    return problem_set(problem, "a component needs a name and a type");
  }
  span name = found[NAME]->text;
  if ((type == COMPONENT_GROUP) != (found[COMPONENTS] != NULL)) {
    return problem_set(
        problem, "%s must have components if it is a group, and only then",
        quoted(name).text);
  }

  span prefix = span_from(first ? "" : type == COMPONENT_GROUP ? "-" : ".");
  struct component *component = custom_add_component(
      custom, name, found[PREFIX] ? found[PREFIX]->text : prefix,
      (enum component_type)type, problem);
  if (!component) return false;
  component->optional = is_true(found[IS_OPTIONAL]);
  bool ok = !found[COMPONENTS] ||
            read_components(found[COMPONENTS], depth + 1, custom, problem);
  component->next = custom->grammar.count;
  return ok;
}

static bool read_components(const struct json *list, int depth,
                            struct custom *custom, struct problem *problem) {
  if (depth > MAX_GROUP_DEPTH) {
    return problem_set(problem, "groups nest too deep: the limit is %d",
                       MAX_GROUP_DEPTH);
  }
  if (!expect_list(list, "components", problem)) return false;
  FOR_EACH_MEMBER(entry, list) {
    if (!read_component(entry, entry == list + 1, depth, custom, problem)) {
      return false;
    }
  }
  return true;
}
/* NOLINTEND(misc-no-recursion) */

/* The keys of a definition. Those before KEY_BASE are for the base maven. */
enum {
  KEY_QUALIFIERS,
  KEY_CASE_SENSITIVE,
  KEY_UNKNOWN,
  KEY_DASH,
  KEY_COMPONENTS,
  KEY_BASE,
  KEY_ALIASES,
  DEFINITION_KEY_COUNT
};

static const char *const definition_keys[] = {
    "qualifiers", "case_sensitive", "unknown", "dash",
    "components", "base",           "aliases", NULL};

static bool read_generic_rules(const struct json *const *found,
                               struct custom *custom, struct problem *problem) {
  for (size_t key = 0; key < KEY_BASE; key++) {
    if (!found[key]) continue;
    return problem_set(problem, "the base generic does not take the key '%s'",
                       definition_keys[key]);
  }
  custom_base_on_generic(custom);
  const struct json *aliases = found[KEY_ALIASES];
  if (!aliases) return true;
  if (!expect(aliases, JSON_OBJECT, "aliases", problem)) return false;
  FOR_EACH_MEMBER(alias, aliases) {
    if (!expect(alias, JSON_TEXT, "each of the aliases", problem) ||
        !aliases_add(&custom->aliases, alias->key, alias->text, problem)) {
      return false;
    }
  }
  return true;
}

static bool read_maven_rules(const struct json *const *found,
                             struct custom *custom, struct problem *problem) {
  static const char *const places[] = {"after", "before", NULL};
  static const char *const weights[] = {"weaker", "equal", "stronger", NULL};
  if (found[KEY_ALIASES]) {
    return problem_set(problem, "the key 'aliases' needs the base generic");
  }
  if (!expect(found[KEY_CASE_SENSITIVE], JSON_BOOLEAN,
              definition_keys[KEY_CASE_SENSITIVE], problem)) {
    return false;
  }
  int unknown = read_choice(found[KEY_UNKNOWN], places,
                            "place for unknown words", problem);
  if (unknown < 0) return false;
  int dash =
      read_choice(found[KEY_DASH], weights, "weight of the dash", problem);
  if (dash < 0) return false;

  custom->dialect.case_sensitive = is_true(found[KEY_CASE_SENSITIVE]);
  custom->dialect.unknown_first = unknown == 1;
  custom->dialect.dash = (enum dash)dash;
  bool ok = (!found[KEY_QUALIFIERS] ||
             read_qualifiers(found[KEY_QUALIFIERS], custom, problem)) &&
            (!found[KEY_COMPONENTS] ||
             read_components(found[KEY_COMPONENTS], 0, custom, problem));
  if (ok) custom_finish(custom);
  return ok;
}

bool definition_read(const struct json *object, struct custom *custom,
                     struct problem *problem) {
  static const char *const bases[] = {"maven", "generic", NULL};
  const struct json *found[DEFINITION_KEY_COUNT] = {0};
  if (!pick_members(object, definition_keys, found, problem)) return false;
  int base = read_choice(found[KEY_BASE], bases, "base", problem);
  if (base < 0) return false;
  return base == 0 ? read_maven_rules(found, custom, problem)
                   : read_generic_rules(found, custom, problem);
}
