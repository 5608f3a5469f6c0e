#include "file_name.h"

#include "../base/number.h"
#include "words.h"

/* These follow a dot. */
static const char *const extensions[] = {
    "7z",        "aab",    "aar",   "apk",    "appimage", "asc",     "bin",
    "bz2",       "cjs",    "conda", "crate",  "css",      "deb",     "debian",
    "dist-info", "dll",    "dmg",   "dsc",    "dylib",    "ear",     "egg",
    "exe",       "gem",    "gz",    "hpi",    "html",     "img",     "ipa",
    "iso",       "jar",    "jpi",   "js",     "json",     "klib",    "lz",
    "lzma",      "md5",    "min",   "mjs",    "mod",      "module",  "msi",
    "msix",      "nupkg",  "orig",  "ova",    "pdf",      "phar",    "pkg",
    "pom",       "qcow2",  "rar",   "rpm",    "run",      "sh",      "sha1",
    "sha256",    "sha512", "sig",   "snupkg", "so",       "symbols", "tar",
    "tbz",       "tbz2",   "tgz",   "txt",    "txz",      "vsix",    "war",
    "wasm",      "whl",    "xml",   "xpi",    "xz",       "yaml",    "yml",
    "zip",       "zst",    NULL};

/* words.c has the architectures whose names have digits. */
static const char *const platforms[] = {
    "aix",       "apple",   "arm",     "armel", "armhf",   "darwin",
    "freebsd",   "illumos", "linux",   "mac",   "macos",   "macosx",
    "netbsd",    "noarch",  "openbsd", "osx",   "solaris", "sunos",
    "universal", "win",     "windows", "32bit", "64bit",   NULL};

static const char *const classifiers[] = {"all",
                                          "bin",
                                          "binary",
                                          "dist",
                                          "docs",
                                          "installer",
                                          "jar-with-dependencies",
                                          "javadoc",
                                          "portable",
                                          "setup",
                                          "shaded",
                                          "source",
                                          "sources",
                                          "src",
                                          "test-fixtures",
                                          "test-sources",
                                          "tests",
                                          NULL};

/* Does the text start with a whole word of the list? */
static bool starts_with_listed(span text, const char *const *list) {
  for (; *list; list++) {
    span rest = text;
    if (text_skip_name(&rest, *list) &&
        !text_starts(rest, CHAR_LETTER | CHAR_DIGIT)) {
      return true;
    }
  }
  return false;
}

bool starts_file_suffix(span text) {
  bool after_dot = text_skip_char(&text, '.');
  if (!after_dot && !text_skip_char(&text, '-') &&
      !text_skip_char(&text, '_')) {
    return false;
  }
  return (after_dot && starts_with_listed(text, extensions)) ||
         starts_with_listed(text, platforms) ||
         starts_with_listed(text, classifiers) ||
         !span_empty(take_architecture(&text));
}

/* name-version-release.architecture, where the name may have dashes too. */
static span version_and_release(span text) {
  text_cut_after_last(&text, '.');
  span name = text;
  text_cut_after_last(&name, '-');
  span version = text_cut_after_last(&name, '-');
  return (span){version.at, text.end};
}

/* The text from the first field after the name that starts with at least so
 * many dotted numbers. It is empty if there is none. */
static span from_numbered_field(span text, char separator, size_t least) {
  do {
    text.at += span_size(numbers_leading(text));
    text_take_until(&text, separator);
  } while (!span_empty(text) && numbers_count(numbers_leading(text)) < least);
  return text;
}

/* name-version, perhaps with -platform, where the version has no dash. */
static span dashed_field(span text, size_t least_numbers) {
  text = from_numbered_field(text, '-', least_numbers);
  return text_take_until(&text, '-');
}

span version_field_of(span file_name) {
  span extension = text_cut_after_last(&file_name, '.');
  span field = span_none();
  if (text_is(extension, "whl") || text_is(extension, "egg")) {
    field = dashed_field(file_name, 1);
  } else if (text_is(extension, "deb") || text_is(extension, "udeb")) {
    text_take_until(&file_name, '_'); /* name_version_architecture */
    field = text_take_until(&file_name, '_');
  } else if (text_is(extension, "rpm")) {
    field = version_and_release(file_name);
  } else if (text_is(extension, "gem")) {
    field = dashed_field(file_name, 2);
  } else if (text_is(extension, "nupkg")) {
    text_cut(&file_name, ".symbols");
    field = from_numbered_field(file_name, '.', 3);
  }
  return ascii_digit(byte_at(field, 0)) ? field : span_none();
}
