#include "parts.h"

#include "compare.h"
#include "epoch_and_numbers.h"

void items_add_runs(struct buffer *items, span text, unsigned segment) {
  for (span run; !span_empty(run = text_next_run(&text));) {
    item_add(items, (struct item){run, run, false, segment});
  }
}

void items_of_runs(const struct scheme *scheme, span text,
                   struct buffer *items) {
  (void)scheme;
  items_add_runs(items, text, 0);
}

PRIVATE_DATA const struct part only_leading_parts[] = {LEADING_PARTS, {0}};

void version_items(const struct scheme *scheme, span text,
                   struct buffer *items) {
  buffer_clear(items);
  scheme->items(scheme, text, items);
  const struct item *list = items->data;
  size_t count = items->size / sizeof *list;
  if (count > 0 && list[count - 1].text.end == text.end) return;
  item_add(items,
           (struct item){.text = span_of(text.end, 0),
                         .segment = count ? list[count - 1].segment : 0});
}

void version_split(const struct scheme *scheme, span text,
                   span values[MAX_PARTS]) {
  span numbers = read_epoch_and_numbers(scheme, text).numbers;
  for (size_t i = 0; i < MAX_PARTS; i++) {
    values[i] = i < LEADING_PART_COUNT ? numbers_next(&numbers) : span_none();
  }
  scheme->split(scheme, text, values);
}

int part_named(const struct scheme *scheme, span name) {
  int found = -1;
  for (int i = 0; scheme->parts[i].name; i++) {
    const struct part *part = &scheme->parts[i];
    if (text_is_name(name, part->name) ||
        (part->alias && text_is_name(name, part->alias))) {
      found = i;
    }
  }
  return found;
}

/* This compares addresses as integers, because a part may be a constant string
 * that lies outside the version. */
static bool spans_overlap(span a, span b) {
  return !span_empty(a) && (uintptr_t)a.at < (uintptr_t)b.end &&
         (uintptr_t)b.at < (uintptr_t)a.end;
}

const char *part_holding(const struct scheme *scheme,
                         const span values[MAX_PARTS], span item) {
  const char *found = NULL;
  for (size_t i = 0; scheme->parts[i].name; i++) {
    const struct part *part = &scheme->parts[i];
    if (spans_overlap(values[i], item) && !(found && part->weak)) {
      found = part->name;
    }
  }
  return found;
}

const char *version_difference(const struct scheme *scheme, span a, span b) {
  if (compare_ordered(scheme, a, b) == 0) return "none";
  if (number_compare(read_epoch_and_numbers(scheme, a).epoch,
                     read_epoch_and_numbers(scheme, b).epoch) != 0) {
    return "epoch";
  }
  struct dotted_room rooms[2];
  span a_parts[MAX_PARTS];
  span b_parts[MAX_PARTS];
  version_split(scheme, version_dotted(scheme, a, &rooms[0]), a_parts);
  version_split(scheme, version_dotted(scheme, b, &rooms[1]), b_parts);
  for (size_t i = 0; i < LEADING_PART_COUNT; i++) {
    if (number_compare(a_parts[i], b_parts[i]) != 0) {
      return scheme->parts[i].name;
    }
  }
  return "other";
}
