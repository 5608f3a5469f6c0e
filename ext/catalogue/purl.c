#include "purl.h"

#include "../base/number.h"
#include "../range/notation.h"
#include "../schemes/list.h"

/* The parts of a purl, as written. */
struct written_purl {
  span path; /* from the type on */
  span version, qualifiers, subpath;
};

/* Cut the version off: it follows the last @ that does not start a segment. */
static span cut_purl_version(span *path) {
  for (const char *at = path->end; at - path->at > 1; at--) {
    if (at[-1] != '@' || at[-2] == '/') continue;
    span version = {at, path->end};
    path->end = at - 1;
    return version;
  }
  return span_none();
}

static bool split_purl(struct purl *purl, span text,
                       struct written_purl *parts) {
  span rest = text;
  if (!text_skip_name(&rest, "pkg:")) {
    return problem_set(&purl->problem, "%s is no package URL: it lacks pkg:",
                       quoted(text).text);
  }
  if (!buffer_add_unescaped(&purl->scratch, rest)) {
    return problem_set(&purl->problem, "%s has a bad %% escape or a NUL",
                       quoted(text).text);
  }
  text_skip_all(&rest, '/');
  parts->qualifiers = text_take_until(&rest, '#');
  parts->subpath = rest;
  parts->path = text_take_until(&parts->qualifiers, '?');
  parts->version = cut_purl_version(&parts->path);
  while (text_cut(&parts->path, "/")) { /* as many as it ends with */
  }
  return text_has(parts->path, "/") ||
         problem_set(&purl->problem, "%s has no name", quoted(text).text);
}

/* A copy of the scratch text, which is then cleared. */
static span keep_scratch(struct purl *purl) {
  span text;
  purl->package.failed |= !arena_take(&purl->texts, &purl->scratch, &text);
  return text;
}

static span unescaped(struct purl *purl, span text) {
  buffer_add_unescaped(&purl->scratch, text);
  return text_trim(keep_scratch(purl));
}

static span qualifier_value(struct purl *purl, span qualifiers,
                            const char *key) {
  while (!span_empty(qualifiers)) {
    span value = text_take_until(&qualifiers, '&');
    if (text_is_name(text_take_until(&value, '='), key) && !span_empty(value)) {
      return unescaped(purl, value);
    }
  }
  return span_none();
}

/* The segments of a path, joined. Counts them. */
static span join_segments(struct purl *purl, span path, char joint,
                          size_t *count) {
  for (*count = 0; !span_empty(path);) {
    span segment = text_take_until(&path, '/');
    if (span_empty(segment)) continue;
    if ((*count)++ > 0) buffer_add_char(&purl->scratch, joint);
    buffer_add_unescaped(&purl->scratch, segment);
  }
  return keep_scratch(purl);
}

static span with_epoch(struct purl *purl, span version, span epoch) {
  if (span_empty(epoch) || span_empty(version) || text_has(version, ":")) {
    return version;
  }
  buffer_add_span(&purl->scratch, epoch);
  buffer_add_char(&purl->scratch, ':');
  buffer_add_span(&purl->scratch, version);
  return keep_scratch(purl);
}

/* Go's own releases: go1.20 is 1.20.0, and go1.21rc2 is 1.21.0-rc.2. */
static span from_go_release(struct purl *purl, span version) {
  span rest = version;
  if (!text_skip(&rest, "go")) text_skip_char(&rest, 'v');
  span numbers = numbers_leading(rest);
  rest.at = numbers.end;
  span word = text_take_ascii(&rest, CHAR_LETTER);
  bool is_prerelease = text_is(word, "rc") || text_is(word, "beta");
  if (span_empty(numbers) || numbers_count(numbers) > LEADING_PART_COUNT ||
      !(is_prerelease ? text_is_digits(rest) : numbers.end == version.end)) {
    return version;
  }
  numbers_write(&purl->scratch, numbers, LEADING_PART_COUNT, false);
  if (is_prerelease) {
    buffer_add_char(&purl->scratch, '-');
    buffer_add_span(&purl->scratch, word);
    buffer_add_char(&purl->scratch, '.');
    buffer_add_span(&purl->scratch, rest);
  }
  return keep_scratch(purl);
}

/* From v2 on, a module's major belongs to its name. Some tools make it a
 * subpath. */
static void add_go_major(struct purl *purl, span subpath, span version) {
  span digits = subpath;
  span name = buffer_span(&purl->package);
  text_skip_char(&version, 'v');
  if (!text_skip_char(&digits, 'v') || !text_is_digits(digits) ||
      number_compare(digits, span_from("2")) < 0 ||
      text_compare_bytes(digits, text_take(&version, CHAR_DIGIT)) != 0) {
    return;
  }
  while (text_has(name, "/")) text_take_until(&name, '/');
  if (text_compare_bytes(name, subpath) == 0) return;
  buffer_add_char(&purl->package, '/');
  buffer_add_span(&purl->package, subpath);
}

static void set_version(struct purl *purl, span version) {
  const struct scheme *scheme = purl->ecosystem->scheme;
  bool fits = span_size(version) < MAX_VERSION_SIZE;
  bool valid = fits && version_validity(scheme, version) == ORDERED;
  if (valid && scheme->notation->normalize) {
    scheme->notation->normalize(&purl->version, version, 0);
  } else {
    buffer_add_span(&purl->version, version);
  }
  if (span_empty(version)) {
    problem_set(&purl->problem, "it has no version");
  } else if (!valid) {
    problem_set(&purl->problem, "invalid %s version %s: ", scheme->name,
                quoted(version).text);
    if (fits) version_explain(scheme, version, &purl->problem);
    if (!fits) problem_add(&purl->problem, "it is too long");
  }
}

static void read_package(struct purl *purl, const struct written_purl *parts,
                         span version) {
  const struct ecosystem *ecosystem = purl->ecosystem;
  const struct scheme *scheme = ecosystem->scheme;
  bool grouped = ecosystem->naming == NAME_WITH_GROUP;
  size_t segments;
  span name = join_segments(purl, parts->path, grouped ? ':' : '/', &segments);
  purl->release = ecosystem_distro(
      ecosystem, qualifier_value(purl, parts->qualifiers, "distro"));
  if (scheme == &debian_scheme || scheme == &rpm_scheme) {
    version = with_epoch(purl, version,
                         qualifier_value(purl, parts->qualifiers, "epoch"));
  }
  if (ecosystem->by_source) {
    span source = qualifier_value(purl, parts->qualifiers, "upstream");
    span source_name = text_take_until(&source, '@');
    if (!span_empty(source_name)) name = source_name;
    if (!span_empty(source)) version = source;
  }
  if (scheme == &go_scheme &&
      (text_is_name(name, "std") || text_is_name(name, "stdlib"))) {
    name = span_from("stdlib");
    version = from_go_release(purl, version);
  }
  ecosystem_write_package(&purl->package, ecosystem, name);
  if (scheme == &go_scheme) add_go_major(purl, parts->subpath, version);
  set_version(purl, version);
  if (grouped && segments != 2) {
    problem_set(&purl->problem, "the name %s is not one group and an artifact",
                quoted(name).text);
  }
}

bool purl_read(struct purl *purl, span text, span version) {
  purl->ecosystem = NULL;
  purl->release = span_none();
  purl->problem.message[0] = '\0';
  buffer_clear(&purl->package);
  buffer_clear(&purl->version);
  arena_clear(&purl->texts);

  struct written_purl parts = {0};
  bool sound = split_purl(purl, text, &parts);
  buffer_clear(&purl->scratch);
  if (!sound) return true;
  span own = unescaped(purl, parts.version);
  if (!span_empty(own)) version = own;
  purl->ecosystem = ecosystem_take_purl(&parts.path);
  if (purl->ecosystem) {
    read_package(purl, &parts, version);
  } else {
    size_t segments;
    problem_set(&purl->problem, "no known ecosystem has %s",
                quoted(parts.path).text);
    text_take_until(&parts.path, '/');
    buffer_add_span(&purl->package,
                    join_segments(purl, parts.path, '/', &segments));
    buffer_add_span(&purl->version, version);
  }
  return !purl->package.failed && !purl->version.failed;
}

void purl_free(struct purl *purl) {
  buffer_free(&purl->package);
  buffer_free(&purl->version);
  buffer_free(&purl->scratch);
  arena_free(&purl->texts);
}
