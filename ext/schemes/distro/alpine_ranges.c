/* apk's constraints. Its `~` matches all that begin with a version's items,
 * which lie between that version's floor and its ceiling. */
#include "alpine_members.h"

#include "../../base/number.h"
#include "../../range/foreign_syntax.h"
#include "../../range/rangify.h"

static bool derive_around(struct parser *parser, span version, enum edge edge,
                          struct bound *bound) {
  buffer_add_span(&parser->derived, version);
  buffer_add_string(&parser->derived,
                    edge == EDGE_FLOOR ? FLOOR_SUFFIX : CEILING_SUFFIX);
  return operand_derive(parser, edge, bound);
}

bool alpine_read_prefix(struct parser *parser, span word, enum place place,
                        struct interval *interval) {
  if (place == PLACE_EQUAL) parser->range->form = FORM_WILDCARD;
  return operand_read(parser, word, place, interval) &&
         (place == PLACE_AT_MOST ||
          derive_around(parser, word, EDGE_FLOOR, &interval->lower)) &&
         (place == PLACE_AT_LEAST ||
          derive_around(parser, word, EDGE_CEILING, &interval->upper));
}

/* A minor such as 05 has no successor, because 050 sorts between 05 and 06. So
 * its series ends at a ceiling. */
void alpine_series(struct buffer *out, const struct scheme *scheme,
                   span version, bool upper) {
  span numbers = numbers_leading(version);
  span major = numbers_next(&numbers);
  span minor = numbers_next(&numbers);
  if (span_size(minor) < 2 || *minor.at != '0') {
    rangify_series(out, scheme, version, upper, 1);
    return;
  }
  number_write(out, major);
  buffer_add_span(out, (span){major.end, minor.end});
  if (upper) buffer_add_string(out, CEILING_SUFFIX);
}

static const struct comparator alpine_signs[] = {
    {.sign = "~=", .place = PLACE_EQUAL, .read = alpine_read_prefix},
    {.sign = "~", .place = PLACE_EQUAL, .read = alpine_read_prefix},
    {.sign = "=~", .place = PLACE_EQUAL, .read = alpine_read_prefix},
    {.sign = ">~", .place = PLACE_AT_LEAST, .read = alpine_read_prefix},
    {.sign = "<~", .place = PLACE_AT_MOST, .read = alpine_read_prefix},
    COMPARATORS_BY(NULL),
};

static const struct comparators alpine_comparators = {
    .list = alpine_signs,
    .names = "<, <=, =, >=, >, ~, <~ or >~",
    .parentheses = true,
};

static const struct style alpine_style = {
    .lower = {">=%v", ">%v", ">~%v"},
    .upper = {"<%v", "<=%v", "<~%v"},
    .idioms = {"~%v"},
    .pin = "=%v",
    .both = " ",
    .floor = "_alpha",
};

PRIVATE_DATA const struct notation alpine_notation = {
    .style = &alpine_style,
    .comparators = &alpine_comparators,
    .operand = operand_with_floors,
    .foreign_bare = foreign_syntax_in_requirement,
    .series = alpine_series,
    .bare_is_hard = true,
};
