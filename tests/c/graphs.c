#include "graphs.h"

#include "../../ext/resolve/classpath.h"
#include "../../ext/resolve/selection.h"
#include "../../ext/schemes/list.h"
#include "check.h"
#include "core_host.h"

#define BYTES_PER_SECTION 24

static const char *const names[] = {"g:a", "g:b", "g:c", "g:d", "g:e", "h:f"};
static const char *const versions[] = {"1", "2.0", "3-rc1", "3.0.0"};

/* The bytes that are left to make choices by. Past their end, all are 0. */
static size_t choose_below(span *bytes, size_t limit) {
  return span_empty(*bytes) ? 0 : (unsigned char)*bytes->at++ % limit;
}

#define PICK(bytes, list) span_from((list)[choose_below(bytes, COUNT(list))])

static size_t index_of(span text, const char *const *list, size_t count) {
  size_t i = 0;
  while (i < count && !text_is(text, list[i])) i++;
  return i;
}

static span section_of(const struct reader *reader, size_t number) {
  span bytes = *(const span *)reader->context;
  size_t start = number * BYTES_PER_SECTION;
  bytes.at = start < span_size(bytes) ? bytes.at + start : bytes.end;
  return bytes;
}

static bool read_versions(struct reader *reader, span artifact,
                          struct listing *listing, struct problem *problem) {
  (void)problem;
  span bytes = section_of(reader, 0);
  size_t kind = 0;
  for (size_t i = 0; i <= index_of(artifact, names, COUNT(names)); i++) {
    kind = choose_below(&bytes, 32);
  }
  listing->scheme = kind == 31   ? NULL
                    : kind >= 29 ? &npm_scheme
                    : kind == 28 ? &go_scheme
                                 : &maven_scheme;
  for (size_t i = 0; i < COUNT(versions); i++) {
    span version = span_from(kind == 30 && i == 0 ? "junk" : versions[i]);
    buffer_add(&listing->versions, &version, sizeof version);
  }
  return true;
}

static struct dependency make_dependency(span *bytes) {
  static const char *const requirements[] = {
      "1",    "2.0",   "3.0.0", "1",    "2.0",     "2",    "[1,3)",
      "[2,)", "[1,2]", "[2.0]", "[1,)", "[1],[3]", "4",    "[9]",
      "[1",   "",      ">2 <1", "junk", "1",       "3.0.0"};
  static const char *const scopes[] = {"",         "",     "compile", "runtime",
                                       "provided", "test", "system",  "odd",
                                       "",         ""};
  static const char *const types[] = {"",    "",         "",    "",   "jar",
                                      "jar", "test-jar", "pom", "war"};
  static const char *const exclusions[] = {
      "", "", "", "g:b", "g:c g:d", "g:e g:e", "*:f", "h:*", "g:a", "g:d"};
  struct dependency dependency = {.requires = PICK(bytes, names)};
  dependency.requirement = PICK(bytes, requirements);
  dependency.scope = PICK(bytes, scopes);
  dependency.type = PICK(bytes, types);
  dependency.exclusions = PICK(bytes, exclusions);
  size_t rest = choose_below(bytes, 32);
  dependency.from_pom = rest % 2;
  dependency.optionality = rest < 29  ? OPTIONALITY_UNSTATED
                           : rest % 2 ? IS_OPTIONAL
                                      : NOT_OPTIONAL;
  dependency.classifier = span_from(rest == 28 ? "linux" : "");
  return dependency;
}

static bool read_dependencies(struct reader *reader, span artifact,
                              span version, enum section section,
                              struct description *description,
                              struct problem *problem) {
  (void)problem;
  size_t number = index_of(version, versions, COUNT(versions));
  if (number == COUNT(versions)) return true;
  number += 2 + COUNT(versions) * index_of(artifact, names, COUNT(names));
  span bytes = section_of(reader, section == SECTION_MANAGEMENT ? 1 : number);
  size_t kind = choose_below(&bytes, 40);
  description->state = kind <= POM_OUTDATED ? (enum pom_state)kind : POM_READ;
  if (kind == POM_INCOMPLETE || kind == POM_INVALID) {
    description->problem = span_from("a problem");
  }
  if (kind >= 36) {
    description->moved_artifact = PICK(&bytes, names);
    description->moved_version = PICK(&bytes, versions);
  }
  for (size_t count = choose_below(&bytes, 5); count > 0; count--) {
    struct dependency dependency = make_dependency(&bytes);
    buffer_add(&description->dependencies, &dependency, sizeof dependency);
  }
  return true;
}

static bool keep_going(struct reader *reader, struct problem *problem) {
  (void)reader;
  (void)problem;
  return true;
}

struct run {
  struct graph graph;
  struct buffer rows;
};

static bool same_entry(const struct classpath_row *a,
                       const struct classpath_row *b) {
  return text_same(a->artifact, b->artifact) &&
         text_same(a->version, b->version) && text_same(a->scope, b->scope) &&
         text_same(a->classifier, b->classifier) && a->depth == b->depth;
}

/* Law: the other classpaths are the test classpath with entries left out. */
static void require_subsequence(const struct buffer *part,
                                const struct buffer *whole) {
  size_t found = 0;
  size_t count = BUFFER_COUNT(part, struct classpath_row);
  for (size_t i = 0; i < BUFFER_COUNT(whole, struct classpath_row); i++) {
    found += found < count &&
             same_entry(&BUFFER_AT(part, struct classpath_row, found),
                        &BUFFER_AT(whole, struct classpath_row, i));
  }
  REQUIRE(found == count);
}

/* Law: a row has a version or a problem, and no key is there twice. */
static void require_sound_classpath(const struct buffer *rows) {
  const struct classpath_row *all = rows->data;
  for (size_t i = 0; i < BUFFER_COUNT(rows, struct classpath_row); i++) {
    REQUIRE(!span_empty(all[i].version) || !span_empty(all[i].problem));
    for (size_t j = 0; j < i && span_empty(all[i].problem); j++) {
      REQUIRE(!span_empty(all[j].problem) ||
              !text_same(all[i].artifact, all[j].artifact) ||
              !text_same(all[i].classifier, all[j].classifier));
    }
  }
}

/* Law: each artifact is there once, and if it is ok, with a listed version. */
static void require_sound_selection(const struct buffer *rows) {
  const struct selection_row *all = rows->data;
  REQUIRE(rows->size > 0);
  for (size_t i = 0; i < BUFFER_COUNT(rows, struct selection_row); i++) {
    REQUIRE(strcmp(all[i].status, "ok") != 0 ||
            index_of(all[i].version, versions, COUNT(versions)) <
                COUNT(versions));
    REQUIRE(text_has(all[i].asked, " wants "));
    for (size_t j = 0; j < i; j++) {
      REQUIRE(!text_same(all[i].artifact, all[j].artifact));
    }
  }
}

long check_graph(span bytes) {
  static const enum bare meanings[] = {BARE_DEFAULT, BARE_DEFAULT, BARE_DEFAULT,
                                       BARE_DEFAULT, BARE_DEFAULT, BARE_EXACT,
                                       BARE_MINIMUM, BARE_ANY};
  enum {
    SELECTION = WHOLE_GRAPH + 1,
    RUNS
  };
  struct options options = DEFAULT_OPTIONS;
  options.bare = meanings[(unsigned char)byte_at(bytes, 10) % COUNT(meanings)];
  if (byte_at(bytes, 11) & 1) options.quality = QUALITY_RELEASE;
  struct reader reader = {.context = &bytes,
                          .schemes = &test_schemes,
                          .read_versions = read_versions,
                          .read_dependencies = read_dependencies,
                          .keep_going = keep_going};
  struct problem problem = {0};
  struct run runs[RUNS] = {0};
  span root = span_from(names[0]);
  span version = span_from(versions[0]);
  bool ok = true;
  for (size_t i = 0; ok && i < RUNS; i++) {
    struct graph *graph = &runs[i].graph;
    *graph = (struct graph){
        .reader = &reader, .options = options, .problem = &problem};
    ok = i == SELECTION ? selection_of(graph, root, version, &runs[i].rows)
                        : classpath_of(graph, root, version,
                                       (enum classpath_kind)i, &runs[i].rows);
  }
  REQUIRE(ok || problem.no_memory);
  const struct buffer *test = &runs[CLASSPATH_TEST].rows;
  long entries = ok ? (long)BUFFER_COUNT(test, struct classpath_row) : -1;
  if (ok) {
    require_sound_classpath(test);
    require_subsequence(&runs[CLASSPATH_COMPILE].rows, test);
    require_subsequence(&runs[CLASSPATH_RUNTIME].rows, test);
    require_subsequence(test, &runs[WHOLE_GRAPH].rows);
    require_sound_selection(&runs[SELECTION].rows);
  }
  for (size_t i = 0; i < RUNS; i++) {
    graph_free(&runs[i].graph);
    buffer_free(&runs[i].rows);
  }
  return entries;
}
