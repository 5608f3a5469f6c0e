#include "purl.h"

#include "../range/notation.h"
#include "producers.h"

static span spelled_package(struct purl *purl) {
  ecosystem_write_package(&purl->text.scratch, purl->ecosystem, purl->package);
  return purl_text_keep(&purl->text);
}

static bool is_orderable(const struct scheme *scheme, span version) {
  return span_size(version) < MAX_VERSION_SIZE &&
         version_validity(scheme, version) == ORDERED;
}

static span spelled_version(struct purl *purl) {
  const struct scheme *scheme = purl->ecosystem->scheme;
  if (!scheme->notation->normalize || !is_orderable(scheme, purl->version)) {
    return purl->version;
  }
  scheme->notation->normalize(&purl->text.scratch, purl->version, 0);
  return purl_text_keep(&purl->text);
}

static void check_purl_version(struct purl *purl) {
  const struct scheme *scheme = purl->ecosystem->scheme;
  span version = purl->version;
  purl->is_valid = is_orderable(scheme, version);
  if (span_empty(version)) {
    purl->cause = "it has no version";
    problem_set(&purl->problem, "%s", purl->cause);
  } else if (!purl->is_valid) {
    purl->cause = "the version is invalid";
    problem_set(&purl->problem, "invalid %s version %s: ", scheme->name,
                quoted(version).text);
    if (span_size(version) < MAX_VERSION_SIZE) {
      version_explain(scheme, version, &purl->problem);
    } else {
      problem_add(&purl->problem, "it is too long");
    }
  } else if (scheme->is_branch && scheme->is_branch(version)) {
    purl->cause = "the version is a branch, not a release";
    problem_set(&purl->problem, "%s is a branch, not a release",
                quoted(version).text);
  } else if (producers_is_placeholder(version)) {
    purl->cause = "the version is a placeholder";
    problem_set(&purl->problem, "%s is a placeholder, not a version",
                quoted(version).text);
  }
}

static void read_package(struct purl *purl,
                         const struct purl_context *context) {
  const struct ecosystem *ecosystem = purl->ecosystem;
  bool grouped = ecosystem->naming == NAME_WITH_GROUP;
  size_t segments;
  purl->package = purl_text_join(&purl->text, purl->text.path,
                                 grouped ? ':' : '/', &segments);

  if (ecosystem->scheme->epoch_stands_apart) producers_add_epoch(purl);
  if (ecosystem->versions_have_platforms) producers_cut_gem_platform(purl);
  if (ecosystem->packages_are_modules) {
    if (text_is_name(purl->package, "std") ||
        text_is_name(purl->package, "stdlib")) {
      purl->package = span_from("stdlib");
      producers_read_go_release(purl);
    }
    producers_join_go_subpath(purl, context->name);
  }
  purl->installed_package = purl->package = spelled_package(purl);
  purl->installed_version = purl->version = spelled_version(purl);

  if (ecosystem->release_numbers > 0) {
    purl->release = producers_find_release(purl, context);
  }
  if (ecosystem->filing >= FILED_BY_SOURCE) {
    producers_use_source(purl);
    purl->package = spelled_package(purl);
  }
  check_purl_version(purl);
  if (span_empty(purl->package)) { /* as a Swift package named .git has */
    purl->is_valid = false;
    purl->cause = "it has no name";
    problem_set(&purl->problem, "%s", purl->cause);
  } else if (grouped && segments != 2) {
    purl->is_valid = false;
    purl->cause = "the name is not one group and an artifact";
    problem_set(&purl->problem, "the name %s is not one group and an artifact",
                quoted(purl->package).text);
  }
}

/* A purl such as pkg:deb/openssl names no vendor. If the inventory is of a
 * distribution that has this type, consume the type. */
static const struct ecosystem *
take_type_of_system(span *path, const struct purl_context *context) {
  span name = *path;
  span type = text_take_until(&name, '/');
  const struct ecosystem *ecosystem = ecosystem_of_system(
      span_empty(context->system) ? context->distro : context->system);
  if (!ecosystem || text_has(name, "/") ||
      !ecosystem_has_type(ecosystem, type)) {
    return NULL;
  }
  *path = name;
  return ecosystem;
}

bool purl_read(struct purl *purl, span text,
               const struct purl_context *context) {
  *purl = (struct purl){.text = purl->text};
  struct purl_text *parts = &purl->text;
  if (!purl_text_split(parts, text, &purl->problem)) {
    purl->cause = "the package URL is malformed";
    return true;
  }
  purl->version = purl_text_decode(parts, parts->version);
  if (span_empty(purl->version)) purl->version = context->version;

  purl->ecosystem = ecosystem_take_purl(&parts->path);
  if (!purl->ecosystem) {
    purl->ecosystem = take_type_of_system(&parts->path, context);
  }
  if (purl->ecosystem) {
    read_package(purl, context);
  } else {
    size_t segments;
    purl->cause = "no known ecosystem has it";
    problem_set(&purl->problem, "no known ecosystem has %s",
                quoted(parts->path).text);
    text_take_until(&parts->path, '/');
    purl->installed_package = purl->package =
        purl_text_join(parts, parts->path, '/', &segments);
    purl->installed_version = purl->version;
  }
  return !parts->no_memory;
}
