/* version_components(v [, scheme]): a row for each number or word. */
#include "table.h"

#include "../core/parts.h"

enum {
  COMPONENTS_POSITION,
  COMPONENTS_SEPARATOR,
  COMPONENTS_TEXT,
  COMPONENTS_KIND,
  COMPONENTS_VALUE,
  COMPONENTS_ROLE,
  COMPONENTS_SEGMENT,
  COMPONENTS_COLUMNS,
};

struct components {
  const struct scheme *scheme;
  span version;
  span parts[MAX_PARTS];
  struct buffer items;
};

static bool components_start(struct call *call, void *state, size_t *rows) {
  struct components *self = state;
  self->scheme = call->scheme;
  if (!arg_version(call, 0, &self->version)) return false;
  if (version_validity(self->scheme, self->version) == INVALID) return true;
  version_split(self->scheme, self->version, self->parts);
  version_items(self->scheme, self->version, &self->items);
  if (self->items.failed) return problem_no_memory(&call->problem);
  *rows = self->items.size / sizeof(struct item);
  return true;
}

/* The digits of an item's value, which are empty if it is a word. */
static span digits_of_item(const struct item *item) {
  if (text_is_digits(item->normal_form)) return item->normal_form;
  return text_is_digits(item->text) ? item->text : span_none();
}

static void result_normal_form(sqlite3_context *context,
                               const struct item *item) {
  if (!span_empty(digits_of_item(item))) {
    result_number(context, digits_of_item(item));
  } else if (item->fold) {
    char storage[64];
    struct buffer lower = BUFFER_ON(storage);
    buffer_add_lower(&lower, item->normal_form);
    result_buffer(context, &lower);
  } else if (!span_empty(item->text)) {
    result_text(context, item->normal_form);
  }
}

static void components_column(sqlite3_context *context, const void *state,
                              size_t row, int column) {
  const struct components *self = state;
  const struct item *item = (const struct item *)self->items.data + row;
  switch (column) {
  case COMPONENTS_POSITION:
    sqlite3_result_int(context, (int)row + 1);
    break;
  case COMPONENTS_SEPARATOR:
    result_text(context, (span){row ? item[-1].text.end : self->version.at,
                                item->text.at});
    break;
  case COMPONENTS_TEXT:
    result_text(context, item->text);
    break;
  case COMPONENTS_KIND:
    if (span_empty(item->text)) break;
    result_string(context,
                  span_empty(digits_of_item(item)) ? "word" : "number");
    break;
  case COMPONENTS_VALUE:
    result_normal_form(context, item);
    break;
  case COMPONENTS_ROLE:
    result_string(context, part_holding(self->scheme, self->parts, item->text));
    break;
  default:
    sqlite3_result_int(context, (int)item->segment);
  }
}

static void components_release(void *state) {
  buffer_free(&((struct components *)state)->items);
}

PRIVATE_DATA const struct table components_table = {
    .signature = {"version_components", 1, 2, 1},
    .declaration =
        "CREATE TABLE x(position INTEGER, separator TEXT, text TEXT,"
        " kind TEXT, value, role TEXT, segment INTEGER,"
        " arg_version BLOB HIDDEN, arg_scheme BLOB HIDDEN" END_OF_ARGUMENTS,
    .column_count = COMPONENTS_COLUMNS,
    .typical_rows = 4,
    .state_size = sizeof(struct components),
    .start = components_start,
    .column = components_column,
    .release = components_release,
};
