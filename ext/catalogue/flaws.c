#include "flaws.h"

#include "../base/prefix8.h"

#include <stdlib.h>

struct flaw_name {
  span text;
  size_t record;
};

static int by_flaw_name(const void *a, const void *b) {
  return text_compare_bytes(((const struct flaw_name *)a)->text,
                            ((const struct flaw_name *)b)->text);
}

/* Follow the leaders to the end, and halve the way there for the next time. */
static size_t find_flaw_leader(struct flaw_record *records, size_t i) {
  while (records[i].leader != i) {
    records[i].leader = records[records[i].leader].leader;
    i = records[i].leader;
  }
  return i;
}

static void join_flaws(struct flaw_record *records, size_t a, size_t b) {
  a = find_flaw_leader(records, a);
  b = find_flaw_leader(records, b);
  size_t least = text_compare_bytes(records[a].id, records[b].id) < 0 ? a : b;
  records[a].leader = records[b].leader = least;
}

static void join_by_shared_names(struct buffer *records, struct buffer *names) {
  struct flaw_record *all = records->data;
  struct flaw_name *sorted = names->data;
  size_t count = BUFFER_COUNT(names, struct flaw_name);
  qsort(sorted, count, sizeof *sorted, by_flaw_name);
  for (size_t i = 1; i < count; i++) {
    if (text_same(sorted[i - 1].text, sorted[i].text)) {
      join_flaws(all, sorted[i - 1].record, sorted[i].record);
    }
  }
  for (size_t i = 0; i < BUFFER_COUNT(records, struct flaw_record); i++) {
    all[i].leader = find_flaw_leader(all, i);
  }
}

bool flaws_group(const struct json *aliases_by_id, struct buffer *records) {
  struct buffer names = {0};
  buffer_clear(records);
  FOR_EACH_MEMBER(aliases, aliases_by_id) {
    size_t index = BUFFER_COUNT(records, struct flaw_record);
    struct flaw_record record = {aliases->key, index};
    struct flaw_name name = {aliases->key, index};
    buffer_add(records, &record, sizeof record);
    buffer_add(&names, &name, sizeof name);
    FOR_EACH_MEMBER(alias, aliases) {
      name.text = alias->text;
      if (alias->type == JSON_TEXT && !span_empty(name.text)) {
        buffer_add(&names, &name, sizeof name);
      }
    }
  }
  bool ok = !records->failed && !names.failed;
  if (ok && records->size > 0) join_by_shared_names(records, &names);
  buffer_free(&names);
  return ok;
}
