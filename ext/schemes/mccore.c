/* MCCORE: major[.minor[.revision]][-qualifier[-build]][nonconform], where the
 * non-conform text is whatever does not fit the fields before it. */
#include "list.h"

#include "../core/compare.h"
#include "../core/fast_paths.h"
#include "../core/parts.h"
#include "../core/qualifier.h"
#include "../core/quality.h"
#include "../range/foreign_syntax.h"
#include "../range/parse.h"

#define MAX_FIELD_DIGITS 8
#define NO_QUALIFIER 5 /* the place of a version without one */

enum {
  MCCORE_BELOW = '$', /* a non-conform part with a pre-release word */
  MCCORE_ABOVE = '-', /* any other */
  MCCORE_KNOWN = '*',
  MCCORE_UNKNOWN = '+',
};

static const struct qualifier mccore_qualifiers[] = {
    {"", 5},          {"alpha", 0}, {"a", 0},     {"beta", 1}, {"b", 1},
    {"milestone", 2}, {"m", 2},     {"rc", 3},    {"cr", 3},   {"pc", 3},
    {"SNAPSHOT", 4},  {"ga", 5},    {"final", 5}, {"sp", 6},   {0},
};

struct fields {
  span numbers[LEADING_PART_COUNT], qualifier, build, nonconform;
  bool overflowed; /* a field was too long, so all the text is non-conform */
};

/* Consume the next piece between dashes that is not empty. */
static span take_dashed(span *rest) {
  while (!span_empty(*rest) && *rest->at == '-') rest->at++;
  span piece = {rest->at, rest->at};
  while (!span_empty(*rest) && *rest->at != '-') piece.end = ++rest->at;
  return piece;
}

/* Consume digits into a field, unless there are too many. */
static bool take_field(span *piece, span *field, struct fields *fields) {
  span digits = text_take(piece, CHAR_DIGIT);
  fields->overflowed = span_size(digits) > MAX_FIELD_DIGITS &&
                       text_length(digits) > MAX_FIELD_DIGITS;
  if (!fields->overflowed) *field = digits;
  return !fields->overflowed;
}

/* Is the piece non-digits followed by digits to its end, like alpha1? */
static bool is_numbered_word(span piece) {
  return !span_empty(text_take(&piece, CHAR_LETTER | CHAR_OTHER)) &&
         !span_empty(text_take(&piece, CHAR_DIGIT)) && span_empty(piece);
}

/* Fill in fields for as long as the text conforms. Returns where it stops. */
static const char *take_fields(span rest, struct fields *fields) {
  span piece = take_dashed(&rest);
  const char *start = piece.at;
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    if (i > 0 && !text_skip_char(&piece, '.')) break;
    if (!take_field(&piece, &fields->numbers[i], fields)) return NULL;
  }
  if (text_is(piece, ".")) piece.at++;
  if (!span_empty(piece)) {
    bool after_dot = piece.at > start && piece.at[-1] == '.';
    return piece.at - after_dot;
  }

  piece = take_dashed(&rest);
  if (is_numbered_word(piece)) return piece.at - 1;
  fields->qualifier = piece;

  piece = take_dashed(&rest);
  return take_field(&piece, &fields->build, fields) ? piece.at : NULL;
}

static struct fields read_fields(span text) {
  struct fields fields = {0};
  span pieces = text;
  while (!span_empty(pieces) && pieces.end[-1] == '-') pieces.end--;
  const char *stop = take_fields(pieces, &fields);
  fields.nonconform = stop ? (span){stop, pieces.end} : text;
  return fields;
}

/* A part of the non-conform text. Any of the three may be empty. */
struct nonconform {
  span delimiter, letters, digits;
};

static struct nonconform take_nonconform(span *rest) {
  struct nonconform part;
  span run = text_take(rest, CHAR_OTHER);
  for (part.delimiter = run; !span_empty(run); text_next(&run)) {
    part.delimiter = run;
  }
  part.letters = text_take(rest, CHAR_LETTER);
  part.digits = text_take(rest, CHAR_DIGIT);
  return part;
}

static const struct qualifier *find_known(span word) {
  return qualifier_find(mccore_qualifiers, word, false);
}

static void push_qualifier(struct stream *stream, span word,
                           const struct qualifier *known) {
  if (known) {
    push_place(stream, MCCORE_KNOWN, known->place);
  } else {
    push_word(stream, MCCORE_UNKNOWN, word, true);
  }
}

/* The first step pushes the fields, and each later one a non-conform part. */
static bool mccore_step(struct stream *stream) {
  if (stream->state == 0) {
    struct fields fields = read_fields(stream->text);
    for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
      push_number(stream, fields.numbers[i]);
    }
    push_qualifier(stream, fields.qualifier, find_known(fields.qualifier));
    push_number(stream, fields.build);
    stream->rest = fields.nonconform;
    stream->state = 1;
  } else {
    struct nonconform part = take_nonconform(&stream->rest);
    const struct qualifier *known = find_known(part.letters);
    bool below = known && known->place < NO_QUALIFIER;
    push_word(stream, below ? MCCORE_BELOW : MCCORE_ABOVE, part.delimiter,
              false);
    push_qualifier(stream, part.letters, known);
    push_number(stream, part.digits);
  }
  return !span_empty(stream->rest);
}

/* Two numbers that follow the same digits and dots are in the same field, or in
 * the same kind of non-conform part, so they decide the order. The exception is
 * a number that is too long for a field. */
static int mccore_compare(const struct scheme *scheme, span a, span b) {
  struct first_difference difference = first_difference(a, b);
  if (difference.none) return 0;
  size_t limit = difference.number_start + MAX_FIELD_DIGITS;
  bool fields = !difference.after_other_text && span_size(a) <= limit &&
                span_size(b) <= limit;
  int order = fields ? compare_differing_numbers(a, b, difference) : 0;
  if (order != 0) return order;

  span a_tail = a;
  span b_tail = b;
  uint64_t a_packed = take_packed_numbers(&a_tail);
  uint64_t b_packed = take_packed_numbers(&b_tail);
  bool settled =
      a_packed != NOT_PACKED && b_packed != NOT_PACKED &&
      (a_packed != b_packed || (span_empty(a_tail) && span_empty(b_tail)));
  return settled ? ORDER(a_packed, b_packed) : compare_plainly(scheme, a, b);
}

/* Add a qualifier: one item if it is known, and else each run in it. */
static void add_qualifier(struct buffer *items, span word, unsigned segment) {
  const struct qualifier *known = span_empty(word) ? NULL : find_known(word);
  if (known) {
    span normal_form = qualifier_name(mccore_qualifiers, known->place);
    item_add(items, (struct item){word, normal_form, false, segment});
  } else {
    items_add_runs(items, word, segment);
  }
}

static void mccore_items(const struct scheme *scheme, span text,
                         struct buffer *items) {
  (void)scheme;
  struct fields fields = read_fields(text);
  if (!fields.overflowed) {
    for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
      items_add_runs(items, fields.numbers[i], 0);
    }
    add_qualifier(items, fields.qualifier, 0);
    items_add_runs(items, fields.build, 0);
  }
  for (unsigned segment = 1; !span_empty(fields.nonconform); segment++) {
    struct nonconform part = take_nonconform(&fields.nonconform);
    add_qualifier(items, part.letters, segment);
    items_add_runs(items, part.digits, segment);
  }
}

/* Empty pieces are ignored, so a run of dashes is one dash. */
static void spell_nonconform(span version, struct buffer *out) {
  struct fields fields = read_fields(version);
  for (span rest = fields.nonconform; !span_empty(rest); rest.at++) {
    bool doubled =
        span_size(rest) > 1 && rest.at[0] == '-' && rest.at[1] == '-';
    if (!doubled || fields.overflowed) buffer_add_char(out, *rest.at);
  }
}

enum {
  MCCORE_QUALIFIER = LEADING_PART_COUNT,
  MCCORE_BUILD,
  MCCORE_NONCONFORM,
};

static const struct part mccore_parts[] = {
    LEADING_PARTS,
    [MCCORE_QUALIFIER] = {.name = "qualifier"},
    [MCCORE_BUILD] = {.name = "build", .numeric = true},
    [MCCORE_NONCONFORM] = {.name = "nonconform", .spell = spell_nonconform},
    {0},
};

static void mccore_split(const struct scheme *scheme, span text, span *values) {
  (void)scheme;
  struct fields fields = read_fields(text);
  memcpy(values, fields.numbers, sizeof fields.numbers);
  if (span_empty(values[0])) values[0] = span_from("0");
  values[MCCORE_QUALIFIER] = fields.qualifier;
  values[MCCORE_BUILD] =
      span_empty(fields.build) ? span_from("0") : fields.build;
  values[MCCORE_NONCONFORM] = fields.nonconform;
}

static enum quality quality_with_initials(const struct scheme *scheme,
                                          span text) {
  (void)scheme;
  return quality_of_words(text, true);
}

static enum quality mccore_quality(const struct scheme *scheme, span text) {
  return quality_outside_hashes(scheme, text, quality_with_initials);
}

static const struct style mccore_style = {
    BRACKET_TERMS, .pin = "[%v]",     .everything = "(,)",
    .either = ",", .floor = "-alpha",
};

static const struct notation mccore_notation = {
    .style = &mccore_style,
    .foreign_bound = foreign_syntax_in_bound,
    .foreign_bare = foreign_syntax_in_bare,
};

PRIVATE_DATA const struct scheme mccore_scheme = {
    .name = "MCCORE",
    .step = mccore_step,
    .items = mccore_items,
    .parts = mccore_parts,
    .split = mccore_split,
    .quality = mccore_quality,
    .free_form = true,
    .notation = &mccore_notation,
    .fast.by_packed_numbers = true,
    .fast.compare = mccore_compare,
};
