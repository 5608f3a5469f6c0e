#include "ecosystem.h"

#include "../base/number.h"
#include "../range/notation.h"
#include "../range/parse.h"
#include "../range/vers.h"
#include "../schemes/list.h"

static const struct code_name debian_names[] = {
    {"jessie", "8"},    {"stretch", "9"},   {"buster", "10"},
    {"bullseye", "11"}, {"bookworm", "12"}, {"trixie", "13"},
    {"forky", "14"},    {"duke", "15"},     {0}};

static const struct code_name ubuntu_names[] = {
    {"trusty", "14.04"},   {"xenial", "16.04"},
    {"bionic", "18.04"},   {"focal", "20.04"},
    {"jammy", "22.04"},    {"noble", "24.04"},
    {"resolute", "26.04"}, {0}};

/* clang-format off */
static const struct ecosystem ecosystems[] = {
  {"Maven",       {"maven"},                     &maven_scheme,    NAME_WITH_GROUP,    0, false, NULL},
  {"npm",         {"npm"},                       &npm_scheme,      NAME_AS_WRITTEN,    0, false, NULL},
  {"RubyGems",    {"gem"},                       &rubygems_scheme, NAME_AS_WRITTEN,    0, false, NULL},
  {"Go",          {"golang"},                    &go_scheme,       NAME_IN_LOWER_CASE, 0, false, NULL},
  {"crates.io",   {"cargo"},                     &cargo_scheme,    NAME_IN_LOWER_CASE, 0, false, NULL},
  {"NuGet",       {"nuget"},                     &nuget_scheme,    NAME_IN_LOWER_CASE, 0, false, NULL},
  {"PyPI",        {"pypi"},                      &pep440_scheme,   NAME_AS_ON_PYPI,    0, false, NULL},
  {"Debian",      {"deb/debian"},                &debian_scheme,   NAME_IN_LOWER_CASE, 1, true,  debian_names},
  {"Ubuntu",      {"deb/ubuntu"},                &debian_scheme,   NAME_IN_LOWER_CASE, 2, true,  ubuntu_names},
  {"Alpine",      {"apk/alpine", "alpine"},      &alpine_scheme,   NAME_IN_LOWER_CASE, 2, true,  NULL},
  {"AlmaLinux",   {"rpm/almalinux", "rpm/alma"}, &rpm_scheme,      NAME_AS_WRITTEN,    1, false, NULL},
  {"Red Hat",     {"rpm/redhat", "rpm/rhel"},    &rpm_scheme,      NAME_AS_WRITTEN,    1, false, NULL},
  {"Rocky Linux", {NULL}, &rpm_scheme,    NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"SUSE",        {NULL}, &rpm_scheme,    NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"openSUSE",    {NULL}, &rpm_scheme,    NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"Mageia",      {NULL}, &rpm_scheme,    NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"Alpaquita",   {NULL}, &alpine_scheme, NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"Chainguard",  {NULL}, &alpine_scheme, NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
  {"Wolfi",       {NULL}, &alpine_scheme, NAME_AS_WRITTEN, RELEASE_AS_WRITTEN, false, NULL},
};
/* clang-format on */

/* NOLINTBEGIN(bugprone-macro-parentheses): it declares the row. */
#define FOR_EACH_ECOSYSTEM(row)                                                \
  for (const struct ecosystem *row = ecosystems;                               \
       (row) < ecosystems + COUNT(ecosystems); (row)++)
/* NOLINTEND(bugprone-macro-parentheses) */

const struct ecosystem *ecosystem_at(size_t i) {
  return i < COUNT(ecosystems) ? &ecosystems[i] : NULL;
}

const struct ecosystem *ecosystem_named(span name) {
  FOR_EACH_ECOSYSTEM(row) {
    if (text_is_name(name, row->name)) return row;
  }
  return NULL;
}

const struct ecosystem *ecosystem_of_scheme(const struct scheme *scheme) {
  FOR_EACH_ECOSYSTEM(row) {
    if (row->scheme == scheme) return row;
  }
  return NULL;
}

const struct ecosystem *ecosystem_take_purl(span *path) {
  FOR_EACH_ECOSYSTEM(row) {
    for (size_t i = 0; i < COUNT(row->purls) && row->purls[i]; i++) {
      span rest = *path;
      if (text_skip_name(&rest, row->purls[i]) && text_skip_char(&rest, '/')) {
        *path = rest;
        return row;
      }
    }
  }
  return NULL;
}

void ecosystem_write_package(struct buffer *out,
                             const struct ecosystem *ecosystem, span name) {
  bool pypi = ecosystem->naming == NAME_AS_ON_PYPI;
  if (!pypi && ecosystem->naming != NAME_IN_LOWER_CASE) {
    buffer_add_span(out, name);
    return;
  }
  for (bool in_run = false; !span_empty(name); name.at++) {
    char c = *name.at;
    bool joins = pypi && (c == '-' || c == '_' || c == '.');
    if (!joins) buffer_add_char(out, (char)(ascii_letter(c) ? c | 0x20 : c));
    if (joins && !in_run) buffer_add_char(out, '-');
    in_run = joins;
  }
}

/* As many of the leading numbers as the ecosystem's releases have. */
static span cut_release(const struct ecosystem *ecosystem, span text) {
  span numbers = numbers_leading(text);
  span release = {text.at, text.at};
  for (int i = 0; i < ecosystem->release_numbers && !span_empty(numbers); i++) {
    release.end = numbers_next(&numbers).end;
  }
  return release;
}

span ecosystem_release(const struct ecosystem *ecosystem, span text) {
  if (ecosystem->release_numbers == 0) return span_none();
  span rest = text;
  if (!text_skip(&rest, "Pro:") && !text_skip(&rest, "enterprise_linux:")) {
    text_skip_char(&rest, 'v');
  }
  span release = cut_release(ecosystem, rest);
  return span_empty(release) ? text : release;
}

span ecosystem_distro(const struct ecosystem *ecosystem, span text) {
  span rest = text;
  text_take(&rest, CHAR_LETTER | CHAR_OTHER);
  span release = cut_release(ecosystem, rest);
  for (span word; span_empty(release) && ecosystem->code_names &&
                  !span_empty(word = text_next_word(&text));) {
    const struct code_name *known = ecosystem->code_names;
    while (known->name && !text_is_name(word, known->name)) known++;
    if (known->name) release = span_from(known->release);
  }
  return release;
}

/* A vers type is a purl's without its vendor. */
static const struct scheme *scheme_of_type(span type) {
  if (text_is_name(type, "semver")) return &semver_scheme;
  FOR_EACH_ECOSYSTEM(row) {
    for (size_t i = 0; i < COUNT(row->purls) && row->purls[i]; i++) {
      span purl = span_from(row->purls[i]);
      if (text_compare_words(type, text_take_until(&purl, '/'), true) == 0) {
        return row->scheme;
      }
    }
  }
  return NULL;
}

const struct scheme *ecosystem_vers_scheme(span range) {
  span type;
  return vers_type(range, &type) ? scheme_of_type(type) : NULL;
}

/* May a vers of this type be read under the scheme? */
static bool check_vers_type(span type, span text, const struct scheme *scheme,
                            struct problem *problem) {
  const struct scheme *own = scheme_of_type(type);
  span constraints = text;
  text_take_until(&constraints, '/');
  if (own == scheme || (own == &semver_scheme && scheme->notation->normalize) ||
      (text_is_name(type, "all") && text_is(text_trim(constraints), "*"))) {
    return true;
  }
  problem_set(problem, "invalid %s range %s: ", scheme->name,
              quoted(text).text);
  if (own) {
    return problem_add(problem, "its type is for the built-in %s", own->name);
  }
  return problem_add(problem,
                     "the type %s has no scheme: use semver, a purl type such "
                     "as npm or deb, or vers:all/*",
                     quoted(type).text);
}

bool ecosystem_parse_range(struct range *range, const struct scheme *scheme,
                           struct options options, span text,
                           struct problem *problem) {
  span type;
  if (!vers_type(text, &type)) {
    return range_parse(range, scheme, options, text, problem);
  }
  return check_vers_type(type, text, scheme, problem) &&
         vers_parse(range, scheme, options, text, problem);
}
