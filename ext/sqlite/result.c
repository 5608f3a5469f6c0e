#include "result.h"

#include "../base/number.h"
#include "../range/lossy.h"
#include "../range/set_text.h"
#include "../range/tidy.h"
#include "registry.h"

void result_text(sqlite3_context *context, span text) {
  sqlite3_result_text(context, span_empty(text) ? "" : text.at,
                      (int)span_size(text), SQLITE_TRANSIENT);
}

void result_string(sqlite3_context *context, const char *string) {
  sqlite3_result_text(context, string, -1, SQLITE_TRANSIENT);
}

void result_constant(sqlite3_context *context, const char *string) {
  sqlite3_result_text(context, string, -1, SQLITE_STATIC);
}

void result_unless_empty(sqlite3_context *context, span text) {
  if (!span_empty(text)) result_text(context, text);
}

void result_number(sqlite3_context *context, span digits) {
  int64_t value;
  if (number_to_integer(digits, &value)) {
    sqlite3_result_int64(context, value);
  } else {
    struct buffer text = {0};
    number_write(&text, digits);
    result_buffer(context, &text);
  }
}

void result_buffer(sqlite3_context *context, struct buffer *buffer) {
  if (buffer->failed) {
    sqlite3_result_error_nomem(context);
  } else {
    result_text(context, buffer_span(buffer));
  }
  buffer_free(buffer);
}

void result_set(sqlite3_context *context, struct range *set) {
  const struct binding *binding = sqlite3_user_data(context);
  char storage[256];
  struct buffer text = BUFFER_ON(storage);
  struct problem problem = {0};
  if (registry_hides(binding->registry, set->scheme)) {
    problem_set(&problem,
                "a set cannot name the built-in %s, since a scheme of your own "
                "has that name",
                set->scheme->name);
    result_problem(context, &problem);
  } else if (set_write(&text, set, &problem)) {
    result_text(context, buffer_span(&text));
  } else {
    result_problem(context, &problem);
  }
  buffer_free(&text);
}

void result_range(sqlite3_context *context, struct range *range) {
  if (range->is_set && !range_tidy(range)) {
    sqlite3_result_error_nomem(context);
    return;
  }
  if (range_empty(range)) return;
  char storage[256];
  struct buffer text = BUFFER_ON(storage);
  struct problem problem = {0};
  if (lossy_write(&text, range, &problem)) {
    result_text(context, buffer_span(&text));
  } else if (range->is_set && !problem.no_memory) {
    result_set(context, range);
  } else {
    result_problem(context, &problem);
  }
  buffer_free(&text);
}

void result_problem(sqlite3_context *context, const struct problem *problem) {
  if (problem->no_memory) {
    sqlite3_result_error_nomem(context);
  } else {
    sqlite3_result_error(context, problem->message, -1);
    if (problem->host_code) {
      sqlite3_result_error_code(context, problem->host_code);
    }
  }
}
