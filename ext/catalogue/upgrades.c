#include "upgrades.h"

#include "../core/compare.h"
#include "../judgement/judgement.h"
#include "ecosystem.h"

bool json_is_above(const struct json *version, const struct json *other,
                   const struct scheme *scheme) {
  return compare_versions(scheme, version->text, other->text) > 0;
}

/* The leaders of a version's series, which is added to the index if it is new.
 * Returns NULL if memory ran out. */
static struct leaders *leaders_of_series(struct series_index *index,
                                         const struct release_traits *traits,
                                         size_t size) {
  buffer_clear(&index->name);
  judge_series(&index->name, traits, size);
  if (index->name.failed) return NULL;
  span name = buffer_span(&index->name);
  struct leaders *leaders = map_find(&index->by_name[size], NULL, name);
  if (leaders) return leaders;
  leaders = pool_new(&index->leaders, sizeof *leaders);
  return leaders && arena_copy(&index->names, &name) &&
                 map_add(&index->by_name[size], NULL, name, leaders)
             ? leaders
             : NULL;
}

/* A version that leads neither way in its 1.2.x can't lead in its 1.x. */
static bool file_version(struct series_index *index, span spelling) {
  struct release_traits traits;
  bool ok = release_traits_read(&traits, index->scheme, text_trim(spelling));
  bool leads = true;
  for (size_t size = UPGRADE_SIZES; ok && leads && size > 0; size--) {
    struct leaders *leaders = leaders_of_series(index, &traits, size - 1);
    ok = leaders && leaders_add(leaders, index->scheme, spelling);
    leads = ok && (leaders->stable.at == spelling.at ||
                   leaders->highest.at == spelling.at);
  }
  release_traits_free(&traits);
  return ok;
}

bool series_index_fill(struct series_index *index, const struct scheme *scheme,
                       const struct json *versions, const struct json *limit) {
  const struct ecosystem *ecosystem = ecosystem_of_scheme(scheme);
  index->scheme = scheme;
  index->offers_prereleases = ecosystem && ecosystem->filing != NO_DISTRIBUTION;
  FOR_EACH_MEMBER(version, versions) {
    if (!json_is_ordered(version, scheme)) continue;
    if (limit && json_is_above(version, limit, scheme)) continue;
    if (!file_version(index, version->text)) return false;
  }
  return true;
}

/* Set *step as judge_upgrade() does, for a candidate that may be empty. */
static bool step_to(const struct series_index *index, span current,
                    span candidate, const char **step) {
  *step = NULL;
  return span_empty(candidate) ||
         judge_upgrade(index->scheme, current, text_trim(candidate), false,
                       step);
}

static size_t size_of_step(const char *step) {
  if (strcmp(step, "major") == 0) return UPGRADE_MAJOR;
  return strcmp(step, "minor") == 0 ? UPGRADE_MINOR : UPGRADE_PATCH;
}

static bool find_upgrades(struct series_index *index,
                          const struct release_traits *current,
                          span upgrades[UPGRADE_SIZES]) {
  const struct leaders *series[UPGRADE_SIZES];
  for (size_t size = 0; size < UPGRADE_SIZES; size++) {
    series[size] = leaders_of_series(index, current, size);
    if (!series[size]) return false;
  }

  /* Stable versions alone are offered, except in a distribution, and after a
   * pre-release that no stable version follows. */
  const char *step = NULL;
  if (!current->stable &&
      !step_to(index, current->text, series[UPGRADE_MAJOR]->stable, &step)) {
    return false;
  }
  bool only_stable = !index->offers_prereleases && (current->stable || step);

  /* The leader of each series is offered if it is a step of that size. */
  for (size_t size = 0; size < UPGRADE_SIZES; size++) {
    span leader = only_stable ? series[size]->stable : series[size]->highest;
    if (!step_to(index, current->text, leader, &step)) return false;
    upgrades[size] = step && size_of_step(step) == size ? leader : span_none();
  }
  return true;
}

bool series_index_upgrades(struct series_index *index, span current,
                           span upgrades[UPGRADE_SIZES]) {
  struct release_traits traits;
  bool ok = release_traits_read(&traits, index->scheme, text_trim(current)) &&
            find_upgrades(index, &traits, upgrades);
  release_traits_free(&traits);
  return ok;
}

void series_index_free(struct series_index *index) {
  for (size_t size = 0; size < UPGRADE_SIZES; size++) {
    map_free(&index->by_name[size]);
  }
  pool_free(&index->leaders);
  arena_free(&index->names);
  buffer_free(&index->name);
  *index = (struct series_index){0};
}
