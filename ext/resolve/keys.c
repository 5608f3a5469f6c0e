#include "keys.h"

#include "exclusions.h"

const struct artifact_type *artifact_type_of(span type) {
  static const struct artifact_type types[] = {
      {"", "jar", "", .on_classpath = true},
      {"jar", "jar", "", .on_classpath = true},
      {"test-jar", "jar", "tests", .on_classpath = true},
      {"ejb", "jar", "", .on_classpath = true},
      {"ejb-client", "jar", "client", .on_classpath = true},
      {"maven-plugin", "jar", "", .on_classpath = true},
      {"javadoc", "jar", "javadoc", .on_classpath = true},
      {"java-source", "jar", "sources", .on_classpath = false},
      {"war", NULL, "", .includes_dependencies = true},
      {"ear", NULL, "", .includes_dependencies = true},
      {"rar", NULL, "", .includes_dependencies = true},
      {NULL, NULL, "", .on_classpath = false}, /* pom, and any other */
  };
  const struct artifact_type *found = types;
  while (found->name && !text_is(type, found->name)) found++;
  return found;
}

span dependency_classifier(const struct dependency *dependency) {
  return span_empty(dependency->classifier)
             ? span_from(artifact_type_of(dependency->type)->classifier)
             : dependency->classifier;
}

struct key *key_of(struct graph *graph, const struct dependency *dependency) {
  const char *extension = artifact_type_of(dependency->type)->extension;
  struct buffer *name = &graph->scratch;
  buffer_add_span(name, dependency->requires);
  buffer_add_char(name, '\0');
  buffer_add_span(name, extension ? span_from(extension) : dependency->type);
  buffer_add_char(name, '\0');
  buffer_add_span(name, dependency_classifier(dependency));
  struct key *key =
      name->failed ? NULL : map_find(&graph->keys, NULL, buffer_span(name));
  if (key) {
    buffer_clear(name);
    return key;
  }
  span kept;
  if (!graph_keep_scratch(graph, &kept)) return NULL;
  key = graph_new(graph, 1, sizeof *key);
  if (!key) return NULL;
  key->serial = graph->keys.count;
  key->managed.exclusions = exclusions_none();
  bool ok = map_add(&graph->keys, NULL, kept, key);
  return had_memory(graph->problem, ok) ? key : NULL;
}

struct key *key_leader(struct key *key) {
  while (key->joined) {
    if (key->joined->joined) key->joined = key->joined->joined; /* shorten */
    key = key->joined;
  }
  return key;
}

void keys_join(struct key *a, struct key *b) {
  a = key_leader(a);
  b = key_leader(b);
  if (a != b) a->joined = b;
}
