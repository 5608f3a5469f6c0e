#include "package.h"

#include "../../core/parts.h"
#include "../../core/qualifier.h"
#include "../../core/quality.h"

span package_take_epoch(span *text) {
  return number_take_before(text, ':');
}

struct package package_read(span text) {
  struct package version = {.epoch = package_take_epoch(&text)};
  const char *dash = text.end;
  while (dash != text.at && dash[-1] != '-') dash--;
  bool revised = dash != text.at;
  version.upstream = (span){text.at, revised ? dash - 1 : text.end};
  version.revision = (span){revised ? dash : text.end, text.end};
  return version;
}

void package_items(const struct scheme *scheme, span text,
                   struct buffer *items) {
  (void)scheme;
  struct package version = package_read(text);
  items_add_runs(items, (span){text.at, version.upstream.end}, 0);
  items_add_runs(items, version.revision, 1);
}

void package_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct package version = package_read(text);
  values[PACKAGE_EPOCH] = version.epoch;
  values[PACKAGE_UPSTREAM] = version.upstream;
  values[PACKAGE_REVISION] = version.revision;
}

/* Elsewhere than after a tilde, `a` and `b` are patch letters or rebuilds. */
static enum quality quality_of_package_words(const struct scheme *scheme,
                                             span text) {
  static const struct qualifier repositories[] = {
      {"git", 0}, {"svn", 0}, {"cvs", 0}, {"hg", 0}, {"bzr", 0}, {0}};
  (void)scheme;
  enum quality lowest = QUALITY_RELEASE;
  span rest = text;
  for (span word; !span_empty(word = text_next_word(&rest));) {
    if (qualifier_find(repositories, word, true)) return QUALITY_SNAPSHOT;
    bool initials =
        word.at != text.at && word.at[-1] == '~' && !text_is_name(word, "m");
    lowest = quality_lower(lowest, quality_of_words(word, initials));
  }
  return lowest;
}

enum quality package_quality(const struct scheme *scheme, span field) {
  return quality_outside_hashes(scheme, field, quality_of_package_words);
}

enum quality package_upstream_quality(const struct scheme *scheme, span text) {
  return package_quality(scheme, package_read(text).upstream);
}
