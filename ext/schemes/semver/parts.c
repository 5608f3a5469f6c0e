/* The items, parts and quality of the family's versions. */
#include "family.h"

#include "../../core/parts.h"
#include "../../core/quality.h"

PRIVATE_DATA const struct part semver_parts[SEMVER_PART_COUNT + 1] = {
    SEMVER_PARTS};

void semver_items(const struct scheme *scheme, span text,
                  struct buffer *items) {
  struct semver version = semver_read(text);
  span segments[] = {version.numbers, version.prerelease, version.build};
  for (unsigned i = 0; i < COUNT(segments); i++) {
    while (!span_empty(segments[i])) {
      span identifier = semver_next_identifier(&segments[i]);
      item_add(items,
               (struct item){identifier, identifier, semver_folds(scheme), i});
    }
  }
}

void semver_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct semver version = semver_read(text);
  values[SEMVER_PRERELEASE] = version.prerelease;
  values[SEMVER_BUILD] = version.build;
}

enum quality semver_prerelease_quality(const struct scheme *scheme,
                                       span prerelease) {
  enum quality quality =
      quality_outside_hashes(scheme, prerelease, quality_of_whole_words);
  return quality == QUALITY_RELEASE ? QUALITY_DEV : quality;
}

enum quality semver_quality(const struct scheme *scheme, span text) {
  span prerelease = semver_read(text).prerelease;
  if (span_empty(prerelease)) return QUALITY_RELEASE;
  prerelease.at--; /* a deployed snapshot starts at the dash */
  return semver_prerelease_quality(scheme, prerelease);
}
