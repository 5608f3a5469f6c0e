/* version_in_range(), which runs for every row of a scan and so must not parse
 * or allocate more than it has to.
 *
 * The registry keeps the range that was used last. If the next row has the same
 * text, as in the inner loop of a join, it is already parsed. If not, its
 * memory is reused. Every few rows we also give the range to SQLite as auxdata.
 * If the argument is a constant, SQLite keeps it for the whole statement, and
 * we need not read the text or the settings again. If it is not, SQLite gives
 * it straight back, which wastes an allocation. That is why we don't do it on
 * every row, unless the range is costly to parse. */
#include "function.h"

#include "../catalogue/matching.h"

#define RANGE_ARGUMENT 1
#define ROWS_PER_OFFER 16

static void keep_for_reuse(void *kept) {
  struct registry *registry = ((struct kept_range *)kept)->registry;
  kept_range_free(registry->reusable_range);
  registry->reusable_range = kept;
}

/* Was the range parsed with the scheme and the options of this call? */
static bool suits_call(const struct range *range, const struct call *call) {
  return range->scheme == call->scheme &&
         options_equal(range->options, call->options);
}

/* Take the registry's range, or else a new one, and parse the argument into it
 * unless it is there already. */
static struct kept_range *take_range(struct call *call) {
  span text;
  if (!arg_range_text(call, RANGE_ARGUMENT, &text)) return NULL;
  struct kept_range *kept = call->registry->reusable_range;
  call->registry->reusable_range = NULL;
  if (!kept) {
    kept = sqlite3_malloc(sizeof *kept);
    if (!kept) {
      problem_no_memory(&call->problem);
      return NULL;
    }
    *kept = (struct kept_range){.registry = call->registry};
  }
  struct range *range = &kept->range;
  if ((range->scheme && suits_call(range, call) &&
       text_same(buffer_span(&range->source), text)) ||
      call_parse_range(call, text, range)) {
    return kept;
  }
  kept_range_free(kept);
  return NULL;
}

static inline bool answer_in_range(struct call *call,
                                   const struct range *range) {
  span version;
  if (!arg_version(call, 0, &version)) return false;
  if (version_validity(range->scheme, version) == ORDERED) {
    sqlite3_result_int(call->context, range_contains(range, version));
  }
  return true;
}

/* Set auxdata on the scheme and the options too. SQLite keeps it only for a
 * constant, which is how we learn that they are constants. */
static void offer_settings(const struct call *call) {
  for (int i = RANGE_ARGUMENT + 1; i < call->argc; i++) {
    sqlite3_set_auxdata(call->context, i, call->registry, NULL);
  }
}

bool in_range_fast_path(struct call *call, bool *ok) {
  const struct kept_range *kept =
      sqlite3_get_auxdata(call->context, RANGE_ARGUMENT);
  if (!kept) return false;
  for (int i = RANGE_ARGUMENT + 1; i < call->argc; i++) {
    if (!sqlite3_get_auxdata(call->context, i)) return false;
  }
  *ok = any_null(1, call->argv) || answer_in_range(call, &kept->range);
  return true;
}

/* version_in_range(v, range [, scheme [, options]]) */
bool sql_in_range(struct call *call) {
  struct kept_range *kept = sqlite3_get_auxdata(call->context, RANGE_ARGUMENT);
  if (kept && suits_call(&kept->range, call)) {
    return answer_in_range(call, &kept->range);
  }

  kept = take_range(call);
  if (!kept) return false;
  bool ok = answer_in_range(call, &kept->range);
  bool cheap = range_count(&kept->range) == 1;
  if (cheap && call->registry->rows_since_offer++ < ROWS_PER_OFFER) {
    keep_for_reuse(kept);
  } else {
    call->registry->rows_since_offer = 0;
    offer_settings(call);
    sqlite3_set_auxdata(call->context, RANGE_ARGUMENT, kept, keep_for_reuse);
  }
  return ok;
}

/* version_affected(v, range, fixed [, scheme [, options]]) */
bool sql_affected(struct call *call) {
  span version;
  span fixed;
  if (!arg_version(call, 0, &version) || !arg_text(call, 2, &fixed)) {
    return false;
  }
  struct kept_range *kept = take_range(call);
  if (!kept) return false;
  if (version_validity(kept->range.scheme, version) == ORDERED) {
    sqlite3_result_int(call->context,
                       match_version(&kept->range, fixed, version));
  }
  keep_for_reuse(kept);
  return true;
}
