/* Adding a scheme to the connection, and asking whether it has one. */
#include "collation.h"
#include "function.h"
#include "json_reader.h"

#include "../schemes/maven/definition.h"

/* Read a definition into new memory. Returns NULL if there is a problem. */
static struct defined_scheme *read_defined(struct call *call, span name,
                                           span json) {
  size_t size = span_size(json);
  if (size > MAX_DEFINITION_SIZE) {
    problem_set(&call->problem, "the JSON is too long: the limit is %d bytes",
                MAX_DEFINITION_SIZE);
    return NULL;
  }
  struct defined_scheme *defined = sqlite3_malloc64(sizeof *defined + size + 1);
  if (!defined) {
    problem_no_memory(&call->problem);
    return NULL;
  }
  memcpy(defined->definition, json.at, size);
  defined->definition[size] = '\0';

  struct json_reader reader = {0};
  const struct json *object = NULL;
  if (custom_start(&defined->custom, name, &call->problem)) {
    object = json_read(&reader, call->registry->db, json, &call->problem);
  }
  if (!object || !definition_read(object, &defined->custom, &call->problem)) {
    sqlite3_free(defined);
    defined = NULL;
  }
  json_reader_free(&reader);
  return defined;
}

static bool claim_collation(struct call *call, struct entry *entry) {
  int rc = entry->collates ? SQLITE_OK : collation_offer(entry);
  if (rc == SQLITE_OK) return true;
  if (rc != SQLITE_BUSY) return problem_no_memory(&call->problem);
  return problem_set(&call->problem, "a collation has that name");
}

/* Add an entry for a new name. Returns NULL if there is a problem. */
static struct entry *add_entry(struct call *call, const struct scheme *scheme) {
  struct entry *entry = sqlite3_malloc(sizeof *entry);
  if (!entry) {
    problem_no_memory(&call->problem);
    return NULL;
  }
  *entry = (struct entry){.scheme = scheme, .registry = call->registry};
  if (!claim_collation(call, entry)) {
    sqlite3_free(entry);
    return NULL;
  }
  struct entry *last = call->registry->entries;
  while (last->next) last = last->next;
  last->next = entry;
  return entry;
}

/* The entry for a scheme: one that it may take, or that has the same rules.
 * Returns NULL if there is a problem. */
static struct entry *find_entry(struct call *call,
                                const struct custom *custom) {
  struct entry *entry = registry_find(call->registry, span_from(custom->name));
  if (!entry) return add_entry(call, &custom->scheme);
  bool ok;
  if (entry->reserved) {
    ok = problem_set(&call->problem, "a built-in scheme has that name");
  } else if (entry->defined) {
    ok = custom_equal(&entry->defined->custom, custom);
    if (!ok) problem_set(&call->problem, "it already has another definition");
  } else {
    ok = claim_collation(call, entry);
  }
  return ok ? entry : NULL;
}

/* version_define_scheme(name, json) */
bool sql_define_scheme(struct call *call) {
  span name;
  span json;
  if (!arg_text(call, 0, &name) || !arg_text(call, 1, &json)) return false;
  struct defined_scheme *defined = read_defined(call, name, text_trim(json));
  struct entry *entry = defined ? find_entry(call, &defined->custom) : NULL;
  if (entry && !entry->defined) {
    entry->defined = defined;
    entry->scheme = &defined->custom.scheme;
    registry_forget_names(call->registry);
  } else {
    sqlite3_free(defined);
  }
  if (entry) {
    result_string(call->context, entry->scheme->name);
    return true;
  }
  return problem_preface(&call->problem, "cannot define the scheme", name);
}

/* version_scheme(name [, json]) */
bool sql_scheme(struct call *call) {
  span name;
  span json = {0};
  if (!arg_text(call, 0, &name) ||
      (call->argc > 1 && !arg_text(call, 1, &json))) {
    return false;
  }
  const struct entry *entry = registry_find(call->registry, name);
  bool has = entry && (call->argc == 1 || entry->defined);
  json = text_trim(json);
  if (has && call->argc > 1 && !text_is(json, entry->defined->definition)) {
    struct defined_scheme *other = read_defined(call, name, json);
    if (!other && (call->problem.no_memory || call->problem.host_code)) {
      return false;
    }
    has = other && custom_equal(&other->custom, &entry->defined->custom);
    sqlite3_free(other);
  }
  if (has) result_constant(call->context, entry->scheme->name);
  return true;
}
