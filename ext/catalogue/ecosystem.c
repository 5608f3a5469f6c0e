#include "ecosystem.h"

#include "../base/number.h"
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

static const struct code_name opensuse_names[] = {{"tumbleweed", "Tumbleweed"},
                                                  {0}};
static const struct code_name alpaquita_names[] = {{"stream", "stream"}, {0}};

/* clang-format off */
static const struct ecosystem ecosystems[] = {
  {"Maven",     {"maven"},    &maven_scheme,    .naming = NAME_WITH_GROUP},
  {"npm",       {"npm"},      &npm_scheme,      .naming = NAME_AS_WRITTEN},
  {"RubyGems",  {"gem"},      &rubygems_scheme, .naming = NAME_AS_WRITTEN,
   .versions_have_platforms = true},
  {"Go",        {"golang"},   &go_scheme,       .naming = NAME_IN_LOWER_CASE,
   .packages_are_modules = true},
  {"crates.io", {"cargo"},    &cargo_scheme,    .naming = NAME_IN_LOWER_CASE},
  {"NuGet",     {"nuget"},    &nuget_scheme,    .naming = NAME_IN_LOWER_CASE},
  {"PyPI",      {"pypi"},     &pep440_scheme,   .naming = NAME_AS_ON_PYPI},
  {"Packagist", {"composer"}, &composer_scheme, .naming = NAME_IN_LOWER_CASE},
  {"Hex",       {"hex"},      &semver_scheme,   .naming = NAME_IN_LOWER_CASE,
   .shares_scheme = true},
  {"SwiftURL",  {"swift"},    &semver_scheme,   .naming = NAME_AS_URL,
   .shares_scheme = true},
  {"Pub",       {"pub"},      &pub_scheme,      .naming = NAME_IN_LOWER_CASE},
  {"CRAN",      {"cran"},     &cran_scheme,     .naming = NAME_AS_WRITTEN},
  {"Bioconductor", {"bioconductor"}, &cran_scheme, .naming = NAME_AS_WRITTEN},
  {"GHC",       {"hackage"},  &hackage_scheme,  .only_packages = {"ghc", "ghci"},
   .shares_scheme = true},
  {"Hackage",   {"hackage"},  &hackage_scheme,  .naming = NAME_AS_WRITTEN},
  {"Julia",     {"julia"},    &julia_scheme,    .naming = NAME_AS_WRITTEN},
  {"opam",      {"opam"},     &opam_scheme,     .naming = NAME_AS_WRITTEN},

  {"Debian", {"deb/debian"}, &debian_scheme, .naming = NAME_IN_LOWER_CASE,
   .filing = FILED_BY_SOURCE, .release_numbers = 1, .code_names = debian_names},
  {"Ubuntu", {"deb/ubuntu"}, &debian_scheme, .naming = NAME_IN_LOWER_CASE,
   .filing = FILED_BY_SOURCE, .release_numbers = 2, .code_names = ubuntu_names,
   .release_style = RELEASES_WITH_STREAMS},

  {"Alpine", {"apk/alpine", "alpine"}, &alpine_scheme, .naming = NAME_IN_LOWER_CASE,
   .filing = FILED_BY_SOURCE, .release_numbers = 2},
  {"Alpaquita", {"apk/alpaquita"}, &alpine_scheme,
   .filing = FILED_BY_SOURCE, .release_numbers = 1, .code_names = alpaquita_names},
  {"Chainguard", {"apk/chainguard"}, &alpine_scheme, .filing = FILED_BY_EITHER},
  {"Wolfi", {"apk/wolfi"}, &alpine_scheme, .filing = FILED_BY_EITHER},

  {"AlmaLinux", {"rpm/almalinux", "rpm/alma"}, &rpm_scheme,
   .filing = FILED_BY_BINARY, .release_numbers = 1},
  {"Red Hat", {"rpm/redhat", "rpm/rhel"}, &rpm_scheme,
   .filing = FILED_BY_BINARY, .release_numbers = 1,
   .release_style = RELEASES_WITH_STREAMS},
  {"Rocky Linux", {"rpm/rocky", "rpm/rocky-linux"}, &rpm_scheme,
   .filing = FILED_BY_SOURCE, .release_numbers = 1},
  {"Mageia", {"rpm/mageia"}, &rpm_scheme,
   .filing = FILED_BY_SOURCE, .release_numbers = 1},
  {"SUSE", {"rpm/suse", "rpm/sles"}, &rpm_scheme,
   .filing = FILED_BY_SOURCE, .release_numbers = 2,
   .release_style = RELEASES_AS_PRODUCTS},
  {"openSUSE", {"rpm/opensuse"}, &rpm_scheme,
   .filing = FILED_BY_SOURCE, .release_numbers = 2, .code_names = opensuse_names,
   .release_style = RELEASES_AS_PRODUCTS},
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
    if (row->scheme == scheme && !row->shares_scheme) return row;
  }
  return NULL;
}

static bool may_have_package(const struct ecosystem *ecosystem, span name) {
  const char *const *only = ecosystem->only_packages;
  return !only[0] || text_is(name, only[0]) || text_is(name, only[1]);
}

const struct ecosystem *ecosystem_take_purl(span *path) {
  FOR_EACH_ECOSYSTEM(row) {
    for (size_t i = 0; i < COUNT(row->purls) && row->purls[i]; i++) {
      span rest = *path;
      if (text_skip_name(&rest, row->purls[i]) && text_skip_char(&rest, '/') &&
          may_have_package(row, rest)) {
        *path = rest;
        return row;
      }
    }
  }
  return NULL;
}

static bool starts_with_word(span text, const char *word) {
  return text_skip_name(&text, word) && !ascii_letter(byte_at(text, 0));
}

const struct ecosystem *ecosystem_of_system(span text) {
  FOR_EACH_ECOSYSTEM(row) {
    if (row->filing == NO_DISTRIBUTION) continue;
    if (starts_with_word(text, row->name)) return row;
    for (size_t i = 0; i < COUNT(row->purls) && row->purls[i]; i++) {
      const char *slash = strchr(row->purls[i], '/');
      if (slash && starts_with_word(text, slash + 1)) return row;
    }
  }
  return NULL;
}

bool ecosystem_has_type(const struct ecosystem *ecosystem, span type) {
  for (size_t i = 0; i < COUNT(ecosystem->purls) && ecosystem->purls[i]; i++) {
    span purl = span_from(ecosystem->purls[i]);
    if (text_compare_words(type, text_take_until(&purl, '/'), true) == 0) {
      return true;
    }
  }
  return false;
}

void ecosystem_write_package(struct buffer *out,
                             const struct ecosystem *ecosystem, span name) {
  bool pypi = ecosystem->naming == NAME_AS_ON_PYPI;
  if (ecosystem->naming == NAME_AS_URL) {
    text_skip_name(&name, "https://");
    text_cut(&name, ".git");
  } else if (!pypi && ecosystem->naming != NAME_IN_LOWER_CASE) {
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
  if (ecosystem->release_style == RELEASES_AS_PRODUCTS) return text;
  span rest = text;
  if (!text_skip(&rest, "Pro:") && !text_skip(&rest, "enterprise_linux:")) {
    text_skip_char(&rest, 'v');
  }
  span release = cut_release(ecosystem, rest);
  return span_empty(release) ? text : release;
}

static span release_by_code_name(const struct ecosystem *ecosystem, span text) {
  for (span word;
       ecosystem->code_names && !span_empty(word = text_next_word(&text));) {
    const struct code_name *known = ecosystem->code_names;
    while (known->name && !text_is_name(word, known->name)) known++;
    if (known->name) return span_from(known->release);
  }
  return span_none();
}

/* A number beats a code name. But a rolling release, whose name is not a
 * number's alias, is numbered by the date of its snapshot. */
span ecosystem_distro(const struct ecosystem *ecosystem, span text) {
  span named = release_by_code_name(ecosystem, text);
  text_take(&text, CHAR_LETTER | CHAR_OTHER);
  span numbered = cut_release(ecosystem, text);
  return span_empty(numbered) || ascii_letter(byte_at(named, 0)) ? named
                                                                 : numbered;
}
