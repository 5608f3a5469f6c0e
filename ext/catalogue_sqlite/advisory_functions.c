/* Small functions that the reports on advisories and their inputs need. */
#include "catalogue_sql.h"

#include "../catalogue/cvss.h"
#include "../catalogue/cvss4.h"
#include "../catalogue/matching.h"
#include "../catalogue/purl.h"
#include "../sqlite/kept_range.h"

/* version_package(name [, scheme]) */
bool sql_package(struct call *call) {
  span name;
  if (!arg_text(call, 0, &name)) return false;
  const struct ecosystem *ecosystem = ecosystem_of_scheme(call->scheme);
  struct purl purl = {0};
  bool ok =
      !purl_starts(name) ||
      purl_read(&purl, name, &(struct purl_context){.guess_release = false});
  struct buffer package = {0};
  if (span_empty(purl.package) && ecosystem) {
    ecosystem_write_package(&package, ecosystem, name);
  } else {
    buffer_add_span(&package, span_empty(purl.package) ? name : purl.package);
  }
  package.failed |= !ok;
  result_buffer(call->context, &package);
  purl_free(&purl);
  return true;
}

/* version_affected(v, range, fixed [, scheme [, options]]) */
bool sql_affected(struct call *call) {
  span version;
  span fixed;
  span text;
  if (!arg_version(call, 0, &version) || !arg_text(call, 2, &fixed) ||
      !arg_range_text(call, 1, &text)) {
    return false;
  }
  struct kept_range *kept = kept_range_take(call, text);
  if (!kept) return false;
  if (version_validity(kept->range.scheme, version) == ORDERED) {
    sqlite3_result_int(call->context,
                       match_version(&kept->range, fixed, version));
  }
  kept_range_return(kept);
  return true;
}

/* version_release_match(ecosystem, of_record, of_item, version) */
bool sql_release_match(struct call *call) {
  static const char *const names[] = {
      [SAME_RELEASE] = "same", [STREAM_OF_RELEASE] = "stream"};
  span texts[4];
  for (int i = 0; i < (int)COUNT(texts); i++) {
    if (!arg_text(call, i, &texts[i])) return false;
  }
  result_constant(call->context,
                  names[match_release(ecosystem_named(texts[0]), texts[1],
                                      texts[2], texts[3])]);
  return true;
}

/* The most for each purl, since each qualifier is looked for in turn. */
#define MAX_QUALIFIED_PURL 8192

/* version_has_qualifiers(purl, of_purl) */
bool sql_has_qualifiers(struct call *call) {
  struct purl_text purls[2] = {0};
  span texts[2];
  if (!arg_text(call, 0, &texts[0]) || !arg_text(call, 1, &texts[1])) {
    return false;
  }
  struct problem malformed = {0};
  bool are_purls = true;
  for (size_t i = 0; i < COUNT(purls); i++) {
    are_purls = are_purls && span_size(texts[i]) <= MAX_QUALIFIED_PURL &&
                purl_text_split(&purls[i], texts[i], &malformed);
  }
  if (are_purls) {
    sqlite3_result_int(call->context,
                       purl_text_has_qualifiers(&purls[0], &purls[1]));
  }
  bool ok = !purls[0].no_memory && !purls[1].no_memory;
  purl_text_free(&purls[0]);
  purl_text_free(&purls[1]);
  return had_memory(&call->problem, ok);
}

static bool result_score(struct call *call, bool (*score)(span, int *)) {
  span vector;
  int tenths;
  if (!arg_text(call, 0, &vector)) return false;
  if (score(text_trim(vector), &tenths)) {
    sqlite3_result_double(call->context, tenths / 10.0);
  }
  return true;
}

/* version_cvss(vector) */
bool sql_cvss(struct call *call) {
  return result_score(call, cvss_base_score);
}

/* version_cvss4(vector) */
bool sql_cvss4(struct call *call) {
  return result_score(call, cvss4_score);
}

/* The value of a digit of base64 or of its variant for URLs, or -1. */
static int base64_digit(char c) {
  if (ascii_letter(c)) return c >= 'a' ? c - 'a' + 26 : c - 'A';
  if (ascii_digit(c)) return c - '0' + 52;
  if (c == '+' || c == '-') return 62;
  return c == '/' || c == '_' ? 63 : -1;
}

/* version_unbase64(text) */
bool sql_unbase64(struct call *call) {
  span text;
  if (!arg_text(call, 0, &text)) return false;
  struct buffer decoded = {0};
  uint32_t bits = 0;
  int bit_count = 0;
  for (; !span_empty(text); text.at++) {
    if (char_in((unsigned char)*text.at, "= \r\n")) continue;
    int digit = base64_digit(*text.at);
    if (digit < 0) {
      buffer_free(&decoded);
      return true;
    }
    bits = (bits & 0xFF) << 6 | (uint32_t)digit;
    bit_count += 6;
    if (bit_count < 8) continue;
    bit_count -= 8;
    buffer_add_char(&decoded, (char)(bits >> bit_count));
  }
  result_buffer(call->context, &decoded);
  return true;
}
