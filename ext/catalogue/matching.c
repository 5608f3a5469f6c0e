#include "matching.h"

#include "../base/number.h"

span enterprise_linux_release(span text) {
  span release = span_none();
  while (!span_empty(text)) {
    if (char_in((unsigned char)*text.at++, "._+:") && text_skip(&text, "el") &&
        ascii_digit(byte_at(text, 0))) {
      release = text_take_ascii(&text, CHAR_DIGIT);
    }
  }
  return release;
}

/* The release that a stream is built on. It is 9 for openshift:4.15::el9 and
 * rhel_eus:9.2::baseos, and 24.04 for Pro:FIPS-updates:24.04:LTS. */
static span base_of_stream(const struct ecosystem *ecosystem, span stream) {
  if (ecosystem->scheme->has_enterprise_builds) {
    span release = enterprise_linux_release(stream);
    bool is_the_system =
        text_skip(&stream, "rhel") || text_skip(&stream, "enterprise_linux");
    if (!span_empty(release) || !is_the_system) return release;
    text_take_until(&stream, ':');
  }
  while (!span_empty(stream) && !ascii_digit(*stream.at)) {
    text_take_until(&stream, ':');
  }
  return ecosystem_distro(ecosystem, text_take_until(&stream, ':'));
}

static bool says_fips(span text) {
  for (; !span_empty(text); text.at++) {
    if (text_skip_name(&text, "fips")) return true;
  }
  return false;
}

/* Is a product of SUSE's, such as "Linux Enterprise Server 15 SP6-LTSS" or
 * "Leap 15.6", for the release 15.6? */
static bool is_product_for(span product, span release) {
  span major = numbers_next(&release);
  while (!span_empty(product)) {
    text_take(&product, CHAR_LETTER | CHAR_OTHER);
    span own_major = text_take(&product, CHAR_DIGIT);
    bool has_minor =
        text_skip(&product, " SP") || text_skip_char(&product, '.');
    span own_minor = has_minor ? text_take(&product, CHAR_DIGIT) : span_none();
    if (text_same(own_major, major) &&
        number_compare(own_minor, release) == 0) {
      return true;
    }
  }
  return false;
}

enum release_match match_release(const struct ecosystem *ecosystem,
                                 span of_record, span of_item, span version) {
  if (text_same(of_record, of_item)) return SAME_RELEASE;
  if (!ecosystem || ecosystem->release_style == RELEASES_PLAIN) {
    return OTHER_RELEASE;
  }
  if (ecosystem->release_style == RELEASES_AS_PRODUCTS) {
    return numbers_only(of_item) && is_product_for(of_record, of_item)
               ? SAME_RELEASE
               : OTHER_RELEASE;
  }
  if (!text_same(base_of_stream(ecosystem, of_record), of_item)) {
    return OTHER_RELEASE;
  }
  return says_fips(of_record) && says_fips(version) ? SAME_RELEASE
                                                    : STREAM_OF_RELEASE;
}

static bool is_module_build(span version) {
  return text_has(version, "module_el") || text_has(version, "module+el");
}

/* As in PEP 440, <=2.6.0 and ==2.6.0 also hold 2.6.0+cpu. */
static bool is_local_of_upper_bound(const struct range *range, span version) {
  span rest = version;
  span public = text_take_until(&rest, '+');
  if (span_empty(rest)) return false;
  struct bound before = bound_at(range->scheme, public, EDGE_BEFORE);
  struct bound after = interval_around(&before).upper;
  const struct intervals *list = version_is_release(range->scheme, version)
                                     ? &range->intervals
                                     : range_prereleases(range);
  const struct interval *found = intervals_find(list, &before);
  return found && bound_compare(&found->upper, &after) == 0;
}

bool match_build(const struct scheme *scheme, span fixed, span version) {
  return !scheme->has_enterprise_builds || span_empty(fixed) ||
         is_module_build(fixed) == is_module_build(version);
}

bool match_version(const struct range *range, span fixed, span version) {
  if (!match_build(range->scheme, fixed, version)) return false;
  return range_contains(range, version) ||
         (range->scheme->has_local_versions &&
          is_local_of_upper_bound(range, version));
}
