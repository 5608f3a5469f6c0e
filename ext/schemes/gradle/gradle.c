/* GRADLE: the order of Gradle 9. Any text is a series of numbers and words, and
 * nothing is padded: word < end < number. */
#include "members.h"

#include "../../core/compare.h"
#include "../../core/parts.h"
#include "../list.h"
#include "../maven/dialect.h"

enum {
  GRADLE_DEV_RANK = '#',
  GRADLE_WORD_RANK = '$',
  GRADLE_LISTED_RANK = '%',
};

/* The words that are greater than all others, lowest first. */
static const char *const gradle_words[] = {"rc", "snapshot", "final",
                                           "ga", "release",  "sp"};

/* The place of a word in that list, or else the length of the list. As in
 * Gradle, only the case of ASCII letters is ignored. */
static unsigned gradle_place(span word) {
  unsigned place = 0;
  while (place < COUNT(gradle_words) &&
         !text_is_name(word, gradle_words[place])) {
    place++;
  }
  return place;
}

static void push_gradle_word(struct stream *stream, span word) {
  unsigned place = gradle_place(word);
  if (place < COUNT(gradle_words)) {
    push_place(stream, GRADLE_LISTED_RANK, place);
  } else if (text_is_name(word, "dev")) {
    push_mark(stream, GRADLE_DEV_RANK);
  } else {
    push_word(stream, GRADLE_WORD_RANK, word, false);
  }
}

static bool gradle_step(struct stream *stream) {
  span part = gradle_next_part(&stream->rest);
  if (gradle_is_number(part)) {
    push_number(stream, part);
  } else {
    push_gradle_word(stream, part);
  }
  return !span_empty(stream->rest);
}

/* compare_differing_numbers() is sound here, because a part's token depends on
 * nothing else in the text. */
static NOINLINE int gradle_compare_at_difference(const struct scheme *scheme,
                                                 span a, span b) {
  int order = compare_differing_numbers(a, b, first_difference(a, b));
  return order ? order : compare_plainly(scheme, a, b);
}

static int gradle_compare(const struct scheme *scheme, span a, span b) {
  if (text_same(a, b)) return 0;
  int order = prefix8_compare_with(a, b, 0, true);
  return order ? order : gradle_compare_at_difference(scheme, a, b);
}

/* An empty word is no item: its separators go to the next one. */
static void gradle_items(const struct scheme *scheme, span text,
                         struct buffer *items) {
  (void)scheme;
  const char *numbers_end = numbers_leading(text).end;
  while (!span_empty(text)) {
    span part = gradle_next_part(&text);
    bool ignores_case =
        gradle_place(part) < COUNT(gradle_words) || text_is_name(part, "dev");
    if (span_empty(part)) continue;
    item_add(items,
             (struct item){part, part, ignores_case, part.at >= numbers_end});
  }
}

/* Its parts and its quality are those of MAVEN. */
PRIVATE_DATA const struct scheme gradle_scheme = {
    .name = "GRADLE",
    .judged_as = &maven_scheme,
    .step = gradle_step,
    .items = gradle_items,
    .rules = &maven_dialect,
    .parts = dialect_parts,
    .split = dialect_split,
    .quality = dialect_quality,
    .free_form = true,
    .notation = &gradle_notation,
    .fast.by_prefix8 = true,
    .fast.dash_like_dot = true,
    .fast.compare = gradle_compare,
};
