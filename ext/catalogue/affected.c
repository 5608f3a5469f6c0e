#include "affected.h"

#include "../range/advisory_bound.h"

#include <stdlib.h>

enum event_kind {
  EVENT_INTRODUCED = 1,
  EVENT_FIXED = 2,
  EVENT_LAST_AFFECTED = 4,
  EVENT_LIMIT = 8,
};

struct event {
  enum event_kind kind;
  struct bound at; /* just before its version; or the bottom, or the top */
};

void affected_start(struct affected *affected, const struct scheme *scheme) {
  affected->scheme = scheme;
  affected->problem.message[0] = '\0';
  affected->no_memory = false;
  intervals_clear(&affected->intervals);
  intervals_clear(&affected->fixes);
  arena_clear(&affected->texts);
}

/* Note what could not be read, unless something has been. Returns false. */
static bool unreadable(struct affected *affected, const char *what, span text) {
  if (affected->problem.message[0]) return false;
  return problem_set(&affected->problem, "cannot read %s: %s", what,
                     quoted(text).text);
}

/* Make the bound just before a version, unless that is a bad one. */
static bool try_bound(struct affected *affected, span text,
                      struct bound *bound) {
  struct problem problem = {0};
  bool good = advisory_bound_parse(&affected->parsed, affected->scheme,
                                   text_trim(text), bound, &problem);
  if (good ? arena_copy(&affected->texts, &bound->text) : !problem.no_memory) {
    return good;
  }
  affected->no_memory = true;
  return false;
}

static bool read_event(struct affected *affected, const struct json *object) {
  static const char *const keys[] = {"introduced", "fixed", "last_affected",
                                     "limit"};
  if (object->type != JSON_OBJECT || object->size != 2) {
    return unreadable(affected, "an event that is not one key and a version",
                      object->size > 1 ? object[1].text : object->text);
  }
  const struct json *value = object + 1;
  size_t index = 0;
  while (index < COUNT(keys) && !text_is(value->key, keys[index])) index++;
  if (index == COUNT(keys)) {
    return unreadable(affected, "the event", value->key);
  }
  if (value->type != JSON_TEXT) {
    return unreadable(affected, "a version that is not a string", value->text);
  }

  struct event event = {.kind = (enum event_kind)(1U << index)};
  if (event.kind == EVENT_INTRODUCED && text_is(text_trim(value->text), "0")) {
    event.at = interval_everything(affected->scheme).lower;
  } else if (event.kind == EVENT_LIMIT && text_has(value->text, "*")) {
    event.at = interval_everything(affected->scheme).upper;
  } else if (!try_bound(affected, value->text, &event.at)) {
    return unreadable(affected, "the bound", value->text);
  }
  buffer_add(&affected->events, &event, sizeof event);
  return true;
}

/* By version. Spellings break ties, so that no result depends on qsort(). */
static int compare_events(const void *left, const void *right) {
  const struct event *a = left;
  const struct event *b = right;
  int order = bound_compare(&a->at, &b->at);
  return order ? order : text_compare_bytes(a->at.text, b->at.text);
}

/* The events at one version. */
struct event_group {
  unsigned kinds;
  struct bound opens, closes;
};

/* Gather those from index *i on, and move past them. */
static struct event_group take_event_group(const struct buffer *events,
                                           size_t *i) {
  const struct event *all = events->data;
  const struct bound *at = &all[*i].at;
  struct event_group group = {0};
  for (; *i < events->size / sizeof *all && bound_compare(&all[*i].at, at) == 0;
       ++*i) {
    group.kinds |= all[*i].kind;
    if (all[*i].kind == EVENT_INTRODUCED) {
      group.opens = all[*i].at;
    } else if (all[*i].kind != EVENT_LIMIT) {
      group.closes = all[*i].at;
    }
  }
  if (group.kinds & EVENT_LAST_AFFECTED) group.closes.edge = EDGE_AFTER;
  return group;
}

/* Add what of an interval lies before the limit. */
static void add_limited(struct affected *affected, struct interval interval,
                        bool fixed, const struct bound *limit) {
  if (bound_compare(limit, &interval.upper) < 0) {
    interval.upper = *limit;
    fixed = false;
  }
  if (interval_empty(&interval)) return;
  intervals_add(&affected->ranged, &interval);
  struct interval fix = interval_around(&interval.upper);
  if (fixed) intervals_add(&affected->fixes, &fix);
}

/* Where an interval has no fix, GitHub puts its end in database_specific. */
static void close_at_last_known(struct affected *affected,
                                const struct json *entry,
                                struct interval *interval) {
  const struct json *known =
      json_member(json_member(entry, "database_specific"),
                  "last_known_affected_version_range");
  span text = json_is(known, JSON_TEXT) ? text_trim(known->text) : span_none();
  struct interval closed = *interval;
  if (!text_skip_char(&text, '<')) return;
  bool inclusive = text_skip_char(&text, '=');
  if (!try_bound(affected, text, &closed.upper)) return;
  if (inclusive) closed.upper.edge = EDGE_AFTER;
  if (!interval_empty(&closed)) *interval = closed;
}

/* Turn the sorted events into intervals. Where one version both opens and
 * closes, an open interval goes on, and else just that version may be left. */
static void follow_events(struct affected *affected, const struct json *entry) {
  const struct event *all = affected->events.data;
  size_t count = affected->events.size / sizeof *all;
  const struct interval everything = interval_everything(affected->scheme);
  struct bound limit = everything.upper;
  for (size_t i = 0; i < count; i++) {
    if (all[i].kind == EVENT_LIMIT) limit = all[i].at;
  }
  struct interval interval = everything;
  bool open = false;
  for (size_t i = 0; i < count;) {
    struct event_group group = take_event_group(&affected->events, &i);
    bool opens = group.kinds & EVENT_INTRODUCED;
    bool closes = group.kinds & (EVENT_FIXED | EVENT_LAST_AFFECTED);
    if (opens == open) continue;
    if (opens) interval.lower = group.opens;
    open = !closes;
    if (!closes) continue;
    interval.upper = group.closes;
    add_limited(affected, interval, group.closes.edge == EDGE_BEFORE, &limit);
  }
  if (!open) return;
  interval.upper = everything.upper;
  close_at_last_known(affected, entry, &interval);
  add_limited(affected, interval, false, &limit);
}

/* Add a range to the entry's. Is it one of versions, and readable? */
static bool read_osv_range(struct affected *affected, const struct json *entry,
                           const struct json *range) {
  const struct json *type = json_member(range, "type");
  const struct json *events = json_member(range, "events");
  span name = type ? type->text : span_none();
  if (text_is(name, "GIT")) return false;
  if (!text_is(name, "ECOSYSTEM") && !text_is(name, "SEMVER")) {
    return unreadable(affected, "a range of the type", name);
  }
  bool introduced = false;
  buffer_clear(&affected->events);
  if (json_is(events, JSON_LIST)) {
    FOR_EACH_MEMBER(event, events) {
      if (!read_event(affected, event)) return false;
      introduced = introduced || text_is(event[1].key, "introduced");
    }
  }
  affected->no_memory |= affected->events.failed;
  if (!introduced || affected->events.failed) {
    return unreadable(affected, "a range without the event",
                      span_from("introduced"));
  }
  qsort(affected->events.data, affected->events.size / sizeof(struct event),
        sizeof(struct event), compare_events);
  follow_events(affected, entry);
  return true;
}

/* Add a listed version, unless the entry's ranges have it. Beside a readable
 * range, the list often has old names that the scheme can't order. */
static void read_listed(struct affected *affected, const struct json *value,
                        bool has_range) {
  span text = text_trim(value->text);
  if (value->type == JSON_TEXT) {
    bool ordered = version_validity(affected->scheme, text) == ORDERED;
    struct bound bound = bound_at(affected->scheme, text, EDGE_BEFORE);
    if (ordered ? intervals_find(&affected->ranged, &bound) != NULL
                : has_range) {
      return;
    }
    if (try_bound(affected, text, &bound)) {
      struct interval pin = interval_around(&bound);
      intervals_add(&affected->intervals, &pin);
      return;
    }
  }
  unreadable(affected, "the listed version", text);
}

/* An entry's list of this name. What is no list has no members. */
static const struct json *list_of(struct affected *affected,
                                  const struct json *entry, const char *key) {
  static const struct json none = {.type = JSON_LIST, .size = 1};
  const struct json *list = json_member(entry, key);
  if (json_is(list, JSON_LIST)) return list;
  if (list && list->type != JSON_NULL) {
    unreadable(affected, "ranges or versions that are not a list", list->text);
  }
  return &none;
}

void affected_add(struct affected *affected, const struct json *entry) {
  const struct json *ranges = list_of(affected, entry, "ranges");
  const struct json *versions = list_of(affected, entry, "versions");
  size_t before = intervals_count(&affected->intervals);
  bool has_range = false;
  intervals_clear(&affected->ranged);
  FOR_EACH_MEMBER(range, ranges) {
    has_range |= read_osv_range(affected, entry, range);
  }
  intervals_sort(&affected->ranged);
  intervals_add_all(&affected->intervals, &affected->ranged);
  FOR_EACH_MEMBER(version, versions) {
    read_listed(affected, version, has_range);
  }
  if (intervals_count(&affected->intervals) == before &&
      !affected->problem.message[0]) {
    problem_set(&affected->problem,
                "an entry names no affected version, or only commits");
  }
}

bool affected_finish(struct affected *affected) {
  intervals_merge(&affected->intervals);
  intervals_sort(&affected->fixes);
  return !affected->no_memory && !intervals_failed(&affected->intervals) &&
         !intervals_failed(&affected->fixes);
}

span affected_fix(const struct affected *affected,
                  const struct interval *interval) {
  const struct interval *fix =
      intervals_find(&affected->fixes, &interval->upper);
  return fix ? fix->lower.text : span_none();
}

void affected_free(struct affected *affected) {
  intervals_free(&affected->intervals);
  intervals_free(&affected->fixes);
  intervals_free(&affected->ranged);
  buffer_free(&affected->events);
  range_free(&affected->parsed);
  arena_free(&affected->texts);
}
