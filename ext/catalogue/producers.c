#include "producers.h"

#include "../base/number.h"
#include "../range/foreign_syntax.h"
#include "matching.h"

static bool has_ascii_digit(span text) {
  while (!span_empty(text) && !ascii_digit(*text.at)) text.at++;
  return !span_empty(text);
}

/* Syft writes UNKNOWN, SPDX has NOASSERTION and Gradle `unspecified`. Tools
 * that read a manifest copy its ${property}, range or wildcard. Of the texts
 * without a digit, only a release train such as Hoxton.RELEASE is a version. */
bool producers_is_placeholder(span version) {
  for (span rest = version; !span_empty(rest); rest.at++) {
    if (char_in((unsigned char)*rest.at, "[](){},*<=>|$%@")) return true;
  }
  span train = version;
  return foreign_syntax_in_requirement(version) || text_has(version, " - ") ||
         !(has_ascii_digit(version) || text_cut(&train, ".RELEASE") ||
           text_cut(&train, "-RELEASE") || text_cut(&train, "-SNAPSHOT"));
}

/* The purl specification has the epoch as a qualifier. */
void producers_add_epoch(struct purl *purl) {
  span epoch = purl_text_qualifier(&purl->text, "epoch");
  if (span_empty(epoch) || span_empty(purl->version) ||
      text_has(purl->version, ":")) {
    return;
  }
  buffer_add_span(&purl->text.scratch, epoch);
  buffer_add_char(&purl->text.scratch, ':');
  buffer_add_span(&purl->text.scratch, purl->version);
  purl->version = purl_text_keep(&purl->text);
}

/* Tools that read Gemfile.lock keep the platform: 1.16.0-x86_64-linux. */
void producers_cut_gem_platform(struct purl *purl) {
  span rest = purl->version;
  if (ascii_digit(byte_at(rest, 0))) {
    purl->version = text_take_until(&rest, '-');
  }
}

/* Tools that read a Go binary copy its whole version: go1.21.5 X:boringcrypto,
 * go1.21.6-X:nodwarf5 or go1.21.9 (Red Hat 1.21.9-2.el9). Go's own spelling
 * counts too: go1.20 is 1.20.0, and go1.21rc2 is 1.21.0-rc.2. */
void producers_read_go_release(struct purl *purl) {
  span rest = purl->version;
  if (!text_skip(&rest, "go")) text_skip_char(&rest, 'v');
  span numbers = numbers_leading(rest);
  rest.at = numbers.end;
  bool is_rc = text_skip(&rest, "rc") || text_skip(&rest, "-rc.");
  bool is_prerelease =
      is_rc || text_skip(&rest, "beta") || text_skip(&rest, "-beta.");
  span count = text_take_ascii(&rest, CHAR_DIGIT);
  bool ends = span_empty(rest) || *rest.at == ' ' || text_skip(&rest, "-X:");
  if (!ends || span_empty(numbers) ||
      numbers_count(numbers) > LEADING_PART_COUNT ||
      (is_prerelease && span_empty(count))) {
    return;
  }
  struct buffer *out = &purl->text.scratch;
  numbers_write(out, numbers, LEADING_PART_COUNT, false);
  if (is_prerelease) buffer_add_string(out, is_rc ? "-rc." : "-beta.");
  buffer_add_span(out, count);
  purl->version = purl_text_keep(&purl->text);
}

/* Is a subpath such as v4 the version's major, and not yet part of the name? */
static bool is_go_major(span subpath, span name, span version) {
  span digits = subpath;
  text_skip_char(&version, 'v');
  while (text_has(name, "/")) text_take_until(&name, '/');
  return text_skip_char(&digits, 'v') && text_is_digits(digits) &&
         number_compare(digits, span_from("2")) >= 0 &&
         text_compare_bytes(digits, text_take(&version, CHAR_DIGIT)) == 0 &&
         text_compare_words(name, subpath, true) != 0;
}

/* Until 2025, Syft split a module's path after its third segment and made the
 * rest a subpath. The item's own name shows that, and so does a major version.
 */
void producers_join_go_subpath(struct purl *purl, span item_name) {
  if (span_empty(purl->text.subpath)) return;
  size_t count;
  span subpath = purl_text_join(&purl->text, purl->text.subpath, '/', &count);
  buffer_add_span(&purl->text.scratch, purl->package);
  buffer_add_char(&purl->text.scratch, '/');
  buffer_add_span(&purl->text.scratch, subpath);
  span joined = purl_text_keep(&purl->text);
  if (text_compare_words(joined, item_name, true) == 0 ||
      is_go_major(subpath, purl->package, purl->version)) {
    purl->package = joined;
  }
}

/* For an RPM, Syft names the source by its file: openssl-3.0.7-4.el9.src.rpm.
 */
static span name_in_source_rpm(span source) {
  span name = source;
  if (!text_cut(&name, ".src.rpm") && !text_cut(&name, ".nosrc.rpm")) {
    return source;
  }
  for (int fields = 0; fields < 2 && !span_empty(name);) {
    fields += *--name.end == '-';
  }
  return name;
}

/* Syft writes upstream=name or name@version. osv-scalibr writes `source` with
 * `sourceversion` for dpkg, `origin` for apk and `sourcerpm` for rpm. */
void producers_use_source(struct purl *purl) {
  static const char *const keys[] = {"upstream", "source", "origin",
                                     "sourcerpm"};
  span source = span_none();
  for (size_t i = 0; i < COUNT(keys) && span_empty(source); i++) {
    source = purl_text_qualifier(&purl->text, keys[i]);
  }
  span name = name_in_source_rpm(text_take_until(&source, '@'));
  span version = span_empty(source)
                     ? purl_text_qualifier(&purl->text, "sourceversion")
                     : source;
  purl->names_source = !span_empty(name);
  if (purl->names_source) purl->package = name;
  if (!span_empty(version)) purl->version = version;
}

/* SUSE's own tools write 15-SP6 for 15.6. */
static span release_of_system(struct purl *purl, span system) {
  span release = ecosystem_distro(purl->ecosystem, system);
  if (purl->ecosystem->release_style != RELEASES_AS_PRODUCTS ||
      !text_is_digits(release)) {
    return release;
  }
  span rest = {release.end, system.end};
  text_take(&rest, CHAR_OTHER);
  if (!text_skip_name(&rest, "sp") || !ascii_digit(byte_at(rest, 0))) {
    return release;
  }
  buffer_add_span(&purl->text.scratch, release);
  buffer_add_char(&purl->text.scratch, '.');
  buffer_add_span(&purl->text.scratch, text_take_ascii(&rest, CHAR_DIGIT));
  return purl_text_keep(&purl->text);
}

static span release_if_same_distribution(struct purl *purl, span system) {
  return ecosystem_of_system(system) == purl->ecosystem
             ? release_of_system(purl, system)
             : span_none();
}

/* Syft and Trivy write `distro`. Docker Scout writes `os_version` and
 * `os_distro`, and cdxgen `distro_name`. Red Hat's own SBOMs have none. */
span producers_find_release(struct purl *purl,
                            const struct purl_context *context) {
  static const char *const keys[] = {"distro", "os_version", "os_distro",
                                     "distro_name"};
  span release = span_none();
  for (size_t i = 0; i < COUNT(keys) && span_empty(release); i++) {
    release =
        release_of_system(purl, purl_text_qualifier(&purl->text, keys[i]));
  }
  if (span_empty(release)) {
    release = release_if_same_distribution(purl, context->system);
  }
  if (span_empty(release) && context->guess_release &&
      ecosystem_has_type(purl->ecosystem, span_from("rpm")) &&
      purl->ecosystem->release_numbers == 1) {
    release = enterprise_linux_release(purl->version);
  }
  return span_empty(release)
             ? release_if_same_distribution(purl, context->distro)
             : release;
}
