/* version_in_range(), which runs for every row of a scan and so must not parse
 * or allocate more than it has to.
 *
 * The registry keeps the range that was parsed last. If the next row has the
 * same text, as in the inner loop of a join, it is already parsed. If not, its
 * memory is reused. Once many have been parsed, the ranges come from a column,
 * and we start a cache of them.
 *
 * Every so often we also give the range to SQLite as auxdata. If the argument
 * is a constant, SQLite keeps it for the whole statement, and we need not read
 * the text or the settings again. If it is not, SQLite gives it straight back,
 * which wastes an allocation. That is why we don't do it on every row, unless
 * the range is costly to parse. */
#include "function.h"
#include "kept_range.h"

#define RANGE_ARGUMENT 1
#define RANGES_BEFORE_CACHING 256

/* Every so many rows, a range is offered to SQLite as auxdata, which it keeps
 * if the range is a constant. All the calls of a statement share the count of
 * rows. So these are primes, or the same call might make every offer. */
#define ROWS_PER_OFFER 17
#define CACHED_ROWS_PER_OFFER 251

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

/* Offer a range that had to be parsed to the cache, or start the cache. We can
 * do without one, so a lack of memory is no problem. */
static void note_parsed(struct registry *registry, const struct range_key *key,
                        const struct range *range) {
  if (registry->cache) {
    range_cache_offer(registry->cache, key, range);
  } else if (++registry->ranges_parsed % RANGES_BEFORE_CACHING == 0) {
    registry->cache = range_cache_new();
  }
}

static bool answer_from_cache(struct call *call, struct cached_range *range) {
  span version;
  if (!arg_version(call, 0, &version)) return false;
  int answer = range_cache_answer(call->registry->cache, range, version);
  if (answer != NO_ANSWER) sqlite3_result_int(call->context, answer);
  return true;
}

/* `key` is NULL if the cache has the range already. */
static NOINLINE bool answer_by_parsing(struct call *call, span text,
                                       const struct range_key *key) {
  struct registry *registry = call->registry;
  bool is_new = !kept_range_matches(registry->reusable_range, call, text);
  struct kept_range *kept = kept_range_take(call, text);
  if (!kept) return false;
  if (is_new && key) note_parsed(registry, key, &kept->range);
  bool ok = answer_in_range(call, &kept->range);
  bool cheap = range_count(&kept->range) == 1;
  if (cheap && ++registry->rows_since_offer < ROWS_PER_OFFER) {
    kept_range_return(kept);
  } else {
    registry->rows_since_offer = 0;
    offer_settings(call);
    sqlite3_set_auxdata(call->context, RANGE_ARGUMENT, kept, kept_range_return);
  }
  return ok;
}

/* version_in_range(v, range [, scheme [, options]]) */
bool sql_in_range(struct call *call) {
  const struct kept_range *kept =
      sqlite3_get_auxdata(call->context, RANGE_ARGUMENT);
  if (kept && range_suits_call(&kept->range, call)) {
    return answer_in_range(call, &kept->range);
  }
  struct registry *registry = call->registry;
  struct range_key key = {0};
  if (!arg_range_text(call, RANGE_ARGUMENT, &key.text)) return false;
  if (!registry->cache) return answer_by_parsing(call, key.text, &key);

  range_key_finish(&key, call->scheme, call->options);
  struct cached_range *cached = range_cache_find(registry->cache, &key);
  if (cached && ++registry->rows_since_offer < CACHED_ROWS_PER_OFFER) {
    return answer_from_cache(call, cached);
  }
  return answer_by_parsing(call, key.text, cached ? NULL : &key);
}
