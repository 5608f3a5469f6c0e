#include "definition.h"

#include "json.h"

struct reader {
  sqlite3 *db;
  struct custom *custom;
  struct problem *problem;
};

/* Is the value absent, or of one of the types? `what` names the value. */
static bool expect(const struct reader *reader, const struct json *value,
                   unsigned types, const char *what, const char *wanted) {
  return value->type == JSON_ABSENT || (value->type & types) ||
         problem_set(reader->problem, "%s must be %s, not %s", what, wanted,
                     quoted(span_from(value->text)).text);
}

static bool expect_flag(const struct reader *reader, const struct json *value) {
  return expect(reader, value, JSON_BOOLEAN, value->key, "true or false");
}

static bool expect_text(const struct reader *reader, const struct json *value) {
  return expect(reader, value, JSON_TEXT, value->key, "a string");
}

/* The index of a string among the choices: 0 if it is absent, -1 on failure. */
static int read_choice(const struct reader *reader, const struct json *value,
                       const char *const *choices, const char *what) {
  if (value->type == JSON_ABSENT) return 0;
  return choose(span_from(value->text), choices, what, reader->problem);
}

/* List the members of an array that must have some. */
static bool read_list(const struct reader *reader, const struct json *value,
                      const char *what, struct json_list *list) {
  *list = (struct json_list){0};
  return expect(reader, value, JSON_ARRAY, what, "a list") &&
         json_members(reader->db, value->text, list, reader->problem) &&
         (list->count > 0 ||
          problem_set(reader->problem, "%s is an empty list", what));
}

static bool read_word(const struct reader *reader, const struct json *word,
                      unsigned place) {
  return expect(reader, word, JSON_TEXT, "each of the qualifiers",
                "a string") &&
         custom_add_qualifier(reader->custom, span_from(word->text), place,
                              reader->problem);
}

/* Read one entry of the qualifiers: a word, or a list of equal words. */
static bool read_place(const struct reader *reader, const struct json *entry,
                       unsigned place) {
  if (entry->type != JSON_ARRAY) return read_word(reader, entry, place);
  struct json_list words;
  bool ok = read_list(reader, entry, "an entry of the qualifiers", &words);
  for (size_t i = 0; ok && i < words.count; i++) {
    ok = read_word(reader, &words.values[i], place);
  }
  json_list_free(&words);
  return ok;
}

static bool read_qualifiers(const struct reader *reader,
                            const struct json *value) {
  struct json_list entries;
  bool ok = read_list(reader, value, "qualifiers", &entries);
  for (unsigned place = 0; ok && place < entries.count; place++) {
    ok = read_place(reader, &entries.values[place], place);
  }
  json_list_free(&entries);
  return ok &&
         (qualifier_find(reader->custom->qualifiers, span_from(""), false) ||
          problem_set(reader->problem,
                      "the qualifiers lack the release word \"\""));
}

/* NOLINTBEGIN(misc-no-recursion): groups nest, to MAX_GROUP_DEPTH. */
static bool read_components(const struct reader *reader,
                            const struct json *value, int depth);

static bool read_component(const struct reader *reader,
                           const struct json_list *members, bool first,
                           int depth) {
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
  struct json found[KEY_COUNT];
  if (!json_pick(members, keys, found, reader->problem) ||
      !expect_text(reader, &found[NAME]) ||
      !expect_text(reader, &found[PREFIX]) ||
      !expect_flag(reader, &found[IS_OPTIONAL])) {
    return false;
  }
  int type = read_choice(reader, &found[TYPE], types, "type");
  if (type < 0) return false;
  if (!found[NAME].text || !found[TYPE].text) {
    return problem_set(reader->problem, "a component needs a name and a type");
  }
  span name = span_from(found[NAME].text);
  bool is_group = type == COMPONENT_GROUP;
  if (is_group != (found[COMPONENTS].type != JSON_ABSENT)) {
    return problem_set(
        reader->problem,
        "%s must have components if it is a group, and only then",
        quoted(name).text);
  }

  const char *prefix = found[PREFIX].text;
  if (!prefix) prefix = first ? "" : is_group ? "-" : ".";
  struct component *component =
      custom_add_component(reader->custom, name, span_from(prefix),
                           (enum component_type)type, reader->problem);
  if (!component) return false;
  component->optional = found[IS_OPTIONAL].truth;
  bool ok = !is_group || read_components(reader, &found[COMPONENTS], depth + 1);
  component->next = reader->custom->grammar.count;
  return ok;
}

static bool read_components(const struct reader *reader,
                            const struct json *value, int depth) {
  if (depth > MAX_GROUP_DEPTH) {
    return problem_set(reader->problem, "groups nest too deep: the limit is %d",
                       MAX_GROUP_DEPTH);
  }
  struct json_list list;
  bool ok = read_list(reader, value, "components", &list);
  for (size_t i = 0; ok && i < list.count; i++) {
    const struct json *entry = &list.values[i];
    struct json_list members = {0};
    ok = expect(reader, entry, JSON_OBJECT, "each of the components",
                "an object") &&
         json_members(reader->db, entry->text, &members, reader->problem) &&
         read_component(reader, &members, i == 0, depth);
    json_list_free(&members);
  }
  json_list_free(&list);
  return ok;
}
/* NOLINTEND(misc-no-recursion) */

static bool read_rules(const struct reader *reader,
                       const struct json_list *members) {
  enum {
    QUALIFIERS,
    CASE_SENSITIVE,
    UNKNOWN,
    DASH,
    COMPONENTS,
    KEY_COUNT
  };
  static const char *const keys[] = {"qualifiers", "case_sensitive", "unknown",
                                     "dash",       "components",     NULL};
  static const char *const places[] = {"after", "before", NULL};
  static const char *const weights[] = {"weaker", "equal", "stronger", NULL};
  struct json found[KEY_COUNT];
  if (!json_pick(members, keys, found, reader->problem) ||
      !expect_flag(reader, &found[CASE_SENSITIVE])) {
    return false;
  }
  int unknown =
      read_choice(reader, &found[UNKNOWN], places, "place for unknown words");
  if (unknown < 0) return false;
  int dash = read_choice(reader, &found[DASH], weights, "weight of the dash");
  if (dash < 0) return false;

  struct dialect *dialect = &reader->custom->dialect;
  dialect->case_sensitive = found[CASE_SENSITIVE].truth;
  dialect->unknown_first = unknown == 1;
  dialect->dash = (enum dash)dash;
  return (!found[QUALIFIERS].text ||
          read_qualifiers(reader, &found[QUALIFIERS])) &&
         (!found[COMPONENTS].text ||
          read_components(reader, &found[COMPONENTS], 0));
}

bool definition_read(sqlite3 *db, span text, struct custom *custom,
                     struct problem *problem) {
  const struct reader reader = {db, custom, problem};
  struct json_list members = {0};
  bool ok = json_check_object(db, text, problem) &&
            json_members(db, text.at, &members, problem) &&
            read_rules(&reader, &members);
  json_list_free(&members);
  if (ok) custom_finish(custom);
  return ok;
}
