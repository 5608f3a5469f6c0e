#include "requirement.h"

#include "../judgement/judgement.h"
#include "../range/notation.h"
#include "../schemes/any_range.h"

static bool keep_error(struct graph *graph, struct requirement *requirement,
                       const struct problem *error) {
  if (error->no_memory) return problem_no_memory(graph->problem);
  buffer_add_string(&graph->scratch, error->message);
  return graph_keep_scratch(graph, &requirement->error);
}

static bool parse_requirement(struct graph *graph,
                              struct requirement *requirement, span text) {
  const struct scheme *scheme = requirement->artifact->scheme;
  struct range *range = graph_new(graph, 1, sizeof *range);
  if (!range) return false;
  buffer_add_pointer(&graph->ranges, range);
  if (graph->ranges.failed) return problem_no_memory(graph->problem);

  struct problem error = {0};
  if (span_size(text) > MAX_RANGE_SIZE) {
    problem_set(&error, "the range is too long: the limit is %d bytes",
                MAX_RANGE_SIZE);
    return keep_error(graph, requirement, &error);
  }
  if (!any_range_parse(graph->reader->schemes, range, scheme, graph->options,
                       text, &error)) {
    return keep_error(graph, requirement, &error);
  }
  bool bare = range->form == FORM_BARE;
  enum bare meaning = graph->options.bare;
  bool soft = bare && (meaning == BARE_DEFAULT ? !scheme->notation->bare_is_hard
                                               : meaning == BARE_ANY);
  requirement->range = soft ? NULL : range;
  requirement->named = soft ? text : judge_named(range);
  requirement->is_plain =
      bare && meaning != BARE_MINIMUM && !span_empty(requirement->named);
  return true;
}

static bool read_requirement(struct graph *graph,
                             struct requirement *requirement,
                             enum requirement_source source) {
  span text = text_trim(requirement->text);
  if (!requirement->artifact->scheme) {
    struct problem error = {0};
    problem_set(&error, "unknown scheme %s",
                quoted(requirement->artifact->scheme_name).text);
    return keep_error(graph, requirement, &error);
  }
  if (source == WRITTEN_IN_POM && graph->options.bare == BARE_DEFAULT &&
      !span_empty(text) && !char_in((unsigned char)*text.at, "[($")) {
    requirement->named = text;
    requirement->is_plain = true;
    return true;
  }
  return parse_requirement(graph, requirement, text);
}

struct requirement *requirement_of(struct graph *graph,
                                   struct artifact *artifact, span text,
                                   enum requirement_source source) {
  struct map *known = source == WRITTEN_IN_POM ? &graph->pom_requirements
                                               : &graph->requirements;
  struct requirement *requirement = map_find(known, artifact, text);
  if (requirement) return requirement;
  requirement = graph_new(graph, 1, sizeof *requirement);
  if (!requirement) return NULL;
  requirement->artifact = artifact;
  requirement->text = text;
  bool ok =
      read_requirement(graph, requirement, source) &&
      had_memory(graph->problem, map_add(known, artifact, text, requirement));
  return ok ? requirement : NULL;
}

bool requirement_allows(const struct requirement *requirement, span version) {
  const struct range *range = requirement->range;
  return !range || (version_validity(range->scheme, version) == ORDERED &&
                    range_contains(range, version));
}

struct listed_part
requirement_listed_part(const struct requirement *requirement) {
  const struct range *range = requirement->range;
  if (range_empty(range)) return (struct listed_part){0, 0};
  const struct artifact *artifact = requirement->artifact;
  struct interval extent = range_extent(range);
  return (struct listed_part){artifact_seek(artifact, &extent.lower),
                              artifact_seek(artifact, &extent.upper)};
}
