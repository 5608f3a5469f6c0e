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
#include "kept_range.h"

#define RANGE_ARGUMENT 1
#define ROWS_PER_OFFER 16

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
  if (kept && range_suits_call(&kept->range, call)) {
    return answer_in_range(call, &kept->range);
  }

  kept = kept_range_take(call, RANGE_ARGUMENT);
  if (!kept) return false;
  bool ok = answer_in_range(call, &kept->range);
  bool cheap = range_count(&kept->range) == 1;
  if (cheap && call->registry->rows_since_offer++ < ROWS_PER_OFFER) {
    kept_range_return(kept);
  } else {
    call->registry->rows_since_offer = 0;
    offer_settings(call);
    sqlite3_set_auxdata(call->context, RANGE_ARGUMENT, kept, kept_range_return);
  }
  return ok;
}
