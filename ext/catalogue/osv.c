#include "osv.h"

#include <stdlib.h>

struct osv_entry {
  struct osv_package package;
  const struct json *value;
  const struct json *first; /* the first entry for the same package */
};

/* A lasting copy of a text. A lack of memory shows in the rows. */
static span keep_text(struct osv *osv, span text) {
  osv->rows.failed |= !arena_copy(&osv->texts, &text);
  return text;
}

static span keep_osv_scratch(struct osv *osv) {
  span text;
  osv->rows.failed |= !arena_take(&osv->texts, &osv->scratch, &text);
  return text;
}

static span text_member(const struct json *object, const char *key) {
  const struct json *member = json_member(object, key);
  return json_is(member, JSON_TEXT) ? text_trim(member->text) : span_none();
}

static struct osv_package read_osv_package(struct osv *osv,
                                           const struct json *entry) {
  const struct json *object = json_member(entry, "package");
  struct osv_package package = {.release = text_member(object, "ecosystem"),
                                .name = text_member(object, "name")};
  package.ecosystem = text_take_until(&package.release, ':');
  if (span_empty(package.name)) return (struct osv_package){0};
  package.known = ecosystem_named(package.ecosystem);
  if (!package.known) return package;
  package.ecosystem = span_from(package.known->name);
  package.release = ecosystem_release(package.known, package.release);
  ecosystem_write_package(&osv->scratch, package.known, package.name);
  package.name = keep_osv_scratch(osv);
  return package;
}

static int compare_packages(const struct osv_package *a,
                            const struct osv_package *b) {
  int order = text_compare_bytes(a->name, b->name);
  if (order == 0) order = text_compare_bytes(a->release, b->release);
  return order ? order : text_compare_bytes(a->ecosystem, b->ecosystem);
}

static int by_package(const void *left, const void *right) {
  const struct osv_entry *a = left;
  const struct osv_entry *b = right;
  int order = compare_packages(&a->package, &b->package);
  return order ? order : ORDER(a->value, b->value);
}

static int by_first_entry(const void *left, const void *right) {
  const struct osv_entry *a = left;
  const struct osv_entry *b = right;
  return a->first != b->first ? ORDER(a->first, b->first)
                              : ORDER(a->value, b->value);
}

/* Bring the entries for each package together, where the first of them is. */
static void group_entries(struct osv_entry *entries, size_t count) {
  if (count < 2) return;
  qsort(entries, count, sizeof *entries, by_package);
  for (size_t i = 1; i < count; i++) {
    if (compare_packages(&entries[i - 1].package, &entries[i].package) == 0) {
      entries[i].first = entries[i - 1].first;
    }
  }
  qsort(entries, count, sizeof *entries, by_first_entry);
}

static void add_problem_row(struct osv *osv, const struct osv_package *package,
                            const struct problem *problem) {
  struct osv_row row = {.package = *package,
                        .range = span_from("(,)"),
                        .problem = keep_text(osv, span_from(problem->message))};
  buffer_add(&osv->rows, &row, sizeof row);
}

static void add_package_rows(struct osv *osv, const struct osv_entry *entries,
                             size_t count) {
  const struct osv_package *package = &entries->package;
  struct affected *affected = &osv->affected;
  if (!package->known) {
    problem_set(&affected->problem, "an entry names no package");
    if (!span_empty(package->name)) {
      problem_set(&affected->problem, "the ecosystem %s has no scheme",
                  quoted(package->ecosystem).text);
    }
    add_problem_row(osv, package, &affected->problem);
    return;
  }
  affected_start(affected, package->known->scheme);
  for (size_t i = 0; i < count; i++) affected_add(affected, entries[i].value);
  osv->rows.failed |= !affected_finish(affected);
  for (size_t i = 0; i < intervals_count(&affected->intervals); i++) {
    const struct interval *interval = intervals_at(&affected->intervals, i);
    interval_write(&osv->scratch, interval);
    struct osv_row row = {.package = *package, .range = keep_osv_scratch(osv)};
    row.fixed = keep_text(osv, affected_fix(affected, interval));
    buffer_add(&osv->rows, &row, sizeof row);
  }
  if (affected->problem.message[0]) {
    add_problem_row(osv, package, &affected->problem);
  }
}

/* Some writers give the year 1 for a record that was never withdrawn. */
static bool is_withdrawn(const struct json *record) {
  span date = text_member(record, "withdrawn");
  span year = text_take_ascii(&date, CHAR_DIGIT);
  return span_size(year) == 4 && *year.at != '0';
}

bool osv_read(struct osv *osv, const struct json *record, span source,
              struct problem *problem) {
  buffer_clear(&osv->rows);
  buffer_clear(&osv->entries);
  arena_clear(&osv->texts);
  osv->id = text_member(record, "id");
  if (span_empty(osv->id)) {
    return problem_set(problem, "%s is no OSV record: it has no id",
                       quoted(source).text);
  }
  const struct json *list = json_member(record, "affected");
  if (list && !json_is(list, JSON_LIST | JSON_NULL)) {
    return problem_set(problem, "`affected` is not a list in the OSV record %s",
                       quoted(osv->id).text);
  }
  if (!list || is_withdrawn(record)) return true;

  FOR_EACH_MEMBER(value, list) {
    struct osv_entry entry = {read_osv_package(osv, value), value, value};
    buffer_add(&osv->entries, &entry, sizeof entry);
  }
  struct osv_entry *entries = osv->entries.data;
  size_t count = osv->entries.size / sizeof *entries;
  group_entries(entries, count);
  for (size_t start = 0, end = 0; start < count; start = end) {
    while (end < count && entries[end].first == entries[start].first) end++;
    add_package_rows(osv, &entries[start], end - start);
  }
  return had_memory(problem, !osv->rows.failed && !osv->entries.failed);
}

void osv_free(struct osv *osv) {
  buffer_free(&osv->rows);
  buffer_free(&osv->entries);
  buffer_free(&osv->scratch);
  affected_free(&osv->affected);
  arena_free(&osv->texts);
}
