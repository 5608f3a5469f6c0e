/* The two steps that choose among all the versions of an artifact for each of
 * its users. In SQL they took half the time of `outdated`. Each takes a JSON
 * object about one artifact, and that artifact's scheme. */
#include "../sqlite/json_reader.h"
#include "catalogue_sql.h"

#include "../catalogue/admitted.h"
#include "../catalogue/upgrades.h"

/* A row is an array of texts, of which an empty one is NULL. */
enum {
  ADMITTED_REQUIREMENT,
  ADMITTED_VERSION,
  ADMITTED_COLUMNS
};
enum {
  UPGRADE_CURRENT = UPGRADE_SIZES, /* after the upgrade of each size */
  UPGRADE_PROBLEM,
  UPGRADE_COLUMNS,
};

struct choices {
  struct json_reader reader;
  const struct json *artifact;
  const struct json *versions, *questions; /* two of its members */
  struct buffer cells;
  size_t columns;

  struct buffer sorted;
  struct range range;
  struct series_index all, up_to_latest;
};

/* Read the object, with its list `versions`, and the list that gets a row for
 * each member. */
static bool begin_choices(struct call *call, struct choices *self,
                          const char *questions, size_t columns) {
  span json;
  if (!arg_bytes(call, 0, &json)) return false;
  if (json_find_nul(json) != json.end) {
    return problem_set(&call->problem,
                       "a version or a requirement holds a NUL; find it with "
                       "instr(version, char(0))");
  }
  self->artifact =
      json_read(&self->reader, call->registry->db, json, &call->problem);
  if (!self->artifact) return false;
  self->versions = json_member(self->artifact, "versions");
  self->questions = json_member(self->artifact, questions);
  self->columns = columns;
  buffer_clear(&self->cells);
  if (json_is(self->versions, JSON_LIST) &&
      json_is(self->questions, JSON_LIST)) {
    return true;
  }
  return problem_set(&call->problem, "%s needs the arrays versions and %s",
                     call->signature->name, questions);
}

static bool end_choices(struct call *call, const struct choices *self,
                        size_t *rows) {
  if (self->cells.failed) return problem_no_memory(&call->problem);
  *rows = BUFFER_COUNT(&self->cells, span) / self->columns;
  return true;
}

/* versions_step_newest_admitted(json, scheme): for each of the `requirements`,
 * the newest of the `versions` that it admits, stable ones first, or NULL. */
static bool admitted_start(struct call *call, void *state, size_t *rows) {
  struct choices *self = state;
  if (!begin_choices(call, self, "requirements", ADMITTED_COLUMNS)) {
    return false;
  }
  if (!admitted_sort(&self->sorted, call->scheme, self->versions)) {
    return problem_no_memory(&call->problem);
  }
  FOR_EACH_MEMBER(requirement, self->questions) {
    span row[ADMITTED_COLUMNS] = {[ADMITTED_REQUIREMENT] = requirement->text};
    if (!call_parse_range(call, text_trim(requirement->text), &self->range)) {
      return false;
    }
    if (!admitted_newest(&self->sorted, &self->range, &row[ADMITTED_VERSION])) {
      return problem_no_memory(&call->problem);
    }
    buffer_add(&self->cells, row, sizeof row);
  }
  return end_choices(call, self, rows);
}

/* A member of the artifact's object if that is an ORDERED version, or NULL. */
static const struct json *ordered_member(const struct call *call,
                                         const struct choices *self,
                                         const char *key) {
  const struct json *member = json_member(self->artifact, key);
  return json_is_ordered(member, call->scheme) ? member : NULL;
}

static bool has_upgrade(const span *row) {
  return !span_empty(row[UPGRADE_MAJOR]) || !span_empty(row[UPGRADE_MINOR]) ||
         !span_empty(row[UPGRADE_PATCH]);
}

/* versions_step_upgrade(json, scheme): for each version that is `in_use`, its
 * upgrades among the `versions`, or why it can't be called up to date.
 * `highest` is the highest known release, even a withdrawn one. Those who are
 * at or under the tag `latest` choose only among the versions that are too. */
static bool upgrade_start(struct call *call, void *state, size_t *rows) {
  struct choices *self = state;
  if (!begin_choices(call, self, "in_use", UPGRADE_COLUMNS)) return false;
  const struct scheme *scheme = call->scheme;
  const struct json *highest = ordered_member(call, self, "highest");
  const struct json *latest = ordered_member(call, self, "latest");
  series_index_free(&self->all);
  series_index_free(&self->up_to_latest);
  if (!series_index_fill(&self->all, scheme, self->versions, NULL) ||
      (latest && !series_index_fill(&self->up_to_latest, scheme, self->versions,
                                    latest))) {
    return problem_no_memory(&call->problem);
  }
  FOR_EACH_MEMBER(current, self->questions) {
    span row[UPGRADE_COLUMNS] = {[UPGRADE_CURRENT] = current->text};
    if (json_is_ordered(current, scheme)) {
      bool is_limited = latest && !json_is_above(current, latest, scheme);
      if (!series_index_upgrades(is_limited ? &self->up_to_latest : &self->all,
                                 current->text, row)) {
        return problem_no_memory(&call->problem);
      }
      if (!has_upgrade(row) && highest &&
          json_is_above(current, highest, scheme)) {
        row[UPGRADE_PROBLEM] =
            span_from("it is later than every known release; import a newer "
                      "index, or a list of its versions");
      }
    }
    buffer_add(&self->cells, row, sizeof row);
  }
  return end_choices(call, self, rows);
}

static void choices_column(sqlite3_context *context, const void *state,
                           size_t row, int column) {
  const struct choices *self = state;
  result_unless_empty(context, BUFFER_AT(&self->cells, span,
                                         row * self->columns + (size_t)column));
}

static void choices_release(void *state) {
  struct choices *self = state;
  json_reader_free(&self->reader);
  buffer_free(&self->cells);
  buffer_free(&self->sorted);
  range_free(&self->range);
  series_index_free(&self->all);
  series_index_free(&self->up_to_latest);
}

#define CHOICES_TABLE(name, columns)                                           \
  .signature = {name, 2, 2, 1},                                                \
  .declaration = "CREATE TABLE x(" columns ", arg_json BLOB HIDDEN,"           \
                 " arg_scheme BLOB HIDDEN" END_OF_ARGUMENTS,                   \
  .typical_rows = 4, .state_size = sizeof(struct choices),                     \
  .column = choices_column, .release = choices_release

PRIVATE_DATA const struct table newest_admitted_table = {
    CHOICES_TABLE("versions_step_newest_admitted",
                  "requirement TEXT, version TEXT"),
    .column_count = ADMITTED_COLUMNS,
    .start = admitted_start,
};

PRIVATE_DATA const struct table upgrade_table = {
    CHOICES_TABLE("versions_step_upgrade", "major TEXT, minor TEXT, patch TEXT,"
                                           " current TEXT, problem TEXT"),
    .column_count = UPGRADE_COLUMNS,
    .start = upgrade_start,
};
