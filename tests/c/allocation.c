/* usage: allocation LIBRARY
 *
 * Fails every allocation in turn, once and then for good. Each call must give
 * its right answer or SQLITE_NOMEM, and leak nothing. Also checks that a scan
 * allocates nothing for each row. */
#include "sql_host.h"

static sqlite3_mem_methods real;
static long allocations;  /* since the last arm() */
static long failing = -1; /* the number of the one to fail */
static bool persistent;
static bool paused; /* while SQLite does work in which we have no part */
static const char *library;
static struct tally tally;

static void arm(long number, bool for_good) {
  allocations = 0;
  failing = number;
  persistent = for_good;
}

/* Stop failing. Did an allocation fail? */
static bool disarm(void) {
  bool fired = allocations > failing;
  failing = -1;
  return fired;
}

static bool must_fail(void) {
  if (paused) return false;
  long number = allocations++;
  return failing >= 0 &&
         (number == failing || (persistent && number > failing));
}

static void *faulty_malloc(int size) {
  return must_fail() ? NULL : real.xMalloc(size);
}

static void *faulty_realloc(void *block, int size) {
  return must_fail() ? NULL : real.xRealloc(block, size);
}

/* Long enough to outgrow every buffer that starts on the stack. */
#define LONG "printf('%.300c', '9')"
#define UNION "'[1,2),[3,4),[5.*],[7,8],[9,10)'"

#define CATALOGUE                                                              \
  "CREATE VIEW IF NOT EXISTS artifact (name, scheme) AS VALUES ('b', 'NPM');"  \
  "CREATE VIEW IF NOT EXISTS version (artifact, version) AS"                   \
  " VALUES ('a', 1), ('b', 2), ('b', printf('%.2000c', '9'));"                 \
  "CREATE VIEW IF NOT EXISTS versions_pom (artifact, version, state, problem," \
  " moved_artifact, moved_version, management) AS"                             \
  " VALUES ('a', '1', 'read', printf('%.2000c', 'x'), NULL, NULL, NULL);"      \
  "CREATE VIEW IF NOT EXISTS dependency (artifact, version, requires,"         \
  " requirement) AS VALUES ('a', '1', 'b', '^2 || ' || printf('%.2000c', "     \
  "'8'));"

#define INVENTORY                                                              \
  "CREATE TABLE IF NOT EXISTS component AS SELECT '1' AS sbom, 'a' AS name,"   \
  " 0 AS purl, 0 AS ecosystem, 0 AS release, 0 AS package, 0 AS version,"      \
  " 0 AS scheme, 0 AS problem;"

static const char *const scripts[] = {
    "SELECT version_compare(1, 2, 'maven'), version_diff(1, 2), "
    "version_quality(1)",
    "SELECT version_key(" LONG "), version_key(1, 'sls')",
    "SELECT version_valid(1), version_valid(1.5), version_error(1), "
    "version_error(1.5)",
    "SELECT version_error(1, 'sls'), version_range_error(1), "
    "version_range_error('[1')",
    "SELECT version_part(" LONG
    ", 'major'), version_part('1.x', 'nonconform', 'mccore')",
    "SELECT version_in_range(7, " UNION ", 'maven', 'snapshots=bounds')",
    "SELECT version_in_range('7-SNAPSHOT', '[7-SNAPSHOT]', 'maven', "
    "'snapshots=bounds')",
    "SELECT version_in_range(1, " LONG " || '.*'), version_in_range(1, " LONG
    ", 'versible')",
    "SELECT version_in_range(column1, column2) FROM (VALUES (1, 1), (2, "
    "'[1,3)'), (3, '1.*'))",
    "SELECT version_rangify(" LONG
    "), version_rangify('[1.2]', 'narrow'), version_rangify('1.x')",
    "SELECT version_rangify('>' || " LONG "), version_range_kind('[1,2)')",
    "SELECT version_range_intersect(" UNION ", '<' || " LONG ")",
    "SELECT version_range_union(" UNION ", " LONG ")",
    "SELECT version_range_overlaps(" UNION ", 7), version_range_covers(" UNION
    ", 7)",
    "SELECT version_max(column1), version_min(column1) FROM (VALUES (2), (1), "
    "(" LONG "))",
    "SELECT version_range_common(column1) FROM (VALUES (" UNION
    "), ('>3'), ('<8'))",
    "SELECT * FROM version_components('1.2-' || printf('%.300c', 'X') || " LONG
    ")",
    "SELECT * FROM version_range_intervals('[1.*],[' || " LONG
    " || ']', 'maven', '')",
    "SELECT version_range_union('^' || " LONG " || '.0.0-a || 1 - 2', "
    "'[1.2.3,1.2.5]', 'npm')",
    "SELECT version_range_union(" LONG " || '.0.0', " LONG
    " || '.0.1-a', 'npm')",
    "SELECT version_range_common(column1, 'cargo') FROM (VALUES ('[1,2)'), "
    "('>=1.2, <1.3.5-b'), ('~1.3, <1.3.5-a'))",
    "SELECT version_in_range('1-a', '[1.*-a*,' || " LONG " || ')', 'nuget')",
    "SELECT version_range_union('!=1.*, !=2, ~=0.' || " LONG ", '>' || " LONG
    ", 'pep440')",
    "SELECT version_part('1rc' || " LONG ", 'pre', 'pep440'), "
    "version_range_union('~> 1.2', '!= 1.5', 'rubygems')",
    "SELECT version_range_union('^1.2 != 1.5 || a-dev || >1@beta <' || " LONG
    ", '1 - 2 | 3.*', 'composer')",
    "SELECT * FROM version_item('pkg:rpm/a@1?upstream=b', '1', 2, "
    "'sles-15-sp6', 3)",
    "SELECT version_affected('1+a', '(,1]', 2, 'pep440'), "
    "version_release_match(1, 2, 3, 4), version_unbase64(1234)",
    "SELECT version_safe(" LONG ", '[0.' || " LONG " || ',' || " LONG
    " || '.' || " LONG " || ')', 2), version_cvss(3), version_cvss4(3)",
    "SELECT version_safe(1, 2, 3), version_safe(1, '[0.' || printf('%.3000c', "
    "'9') || ',2.' || printf('%.3000c', '9') || ')', 2)",
    "SELECT * FROM version_flaws('{\"a\": [\"b\"], \"b\": null}')",
    "SELECT * FROM versions_step_upgrade(CAST(json_object('versions', "
    "json_array('1', '2-' || printf('%.300c', 'x'), '1-jre-' || " LONG
    ", '2-jre-' || " LONG "), 'latest', '3', 'in_use', json_array('1', "
    "'1-rc1-jre-' || " LONG
    ", '1-' || printf('%.600c', 'y'))) AS BLOB), 'maven')",
    "SELECT * FROM versions_step_newest_admitted(json_object('versions', "
    "json_array('1-jre-' || " LONG ", '3'), 'requirements', "
    "json_array('(,2),(4,5)')), 'maven')",
    "SELECT * FROM version_paths(CAST('{\"starts\": [1], \"edges\": "
    "{\"1\": [2], \"2\": [1, 3]}}' AS BLOB))",
    "SELECT version_has_qualifiers('pkg:a/b?c=d', 'pkg:a/b?c=d'), "
    "version_has_qualifiers(1, 2)",
    "SELECT version_range_kind('^' || " LONG
    ", 'composer'), version_range_kind(" LONG " || '.*', 'composer'), "
    "version_range_kind('<1-b', 'composer')",
    "SELECT version_range_union('= ' || " LONG ", '> 1', 'rpm'), "
    "version_range_union('~' || " LONG ", '<~1', 'alpine')",
    "SELECT version_range_error('[' || " LONG " || ',2['), "
    "version_in_range(1, '[1,' || " LONG " || '.max]')",
    "SELECT text FROM version_components WHERE (arg_version = '1.2' AND "
    "position = 1) "
    "OR (arg_version = 3 AND kind = 'number')",
    "SELECT version_flavour('v1-final-' || printf('%.300c', 'x')), "
    "version_numbers_key(" LONG "), "
    "version_upgrade('1-jre-' || " LONG ", '2-jre-' || " LONG
    "), version_named(1), "
    "version_package('A_b', 'pep440'), version_package('pkg:npm/a', 'npm')",
    "SELECT version_newest(column1) FROM (VALUES ('1-jre-' || " LONG
    "), ('2-jre-' || " LONG "), (1))",
    "SELECT * FROM version_range_intervals('vers:npm/>=0|!=1|<' || " LONG ")",
    "SELECT * FROM "
    "version_purl('pkg:deb/debian/a@1?epoch=1&upstream=b&distro=' || " LONG ")",
    "SELECT * FROM version_purl('pkg:golang/std', 'go1.21rc2') a, "
    "version_purl('pkg:x/y@1') b",
    "SELECT * FROM version_osv(CAST('{\"id\": \"A\", \"details\": \"\\u0000\", "
    "\"affected\": [{}, "
    "{\"package\": {\"ecosystem\": \"Go\", \"name\": \"p\"}, \"versions\": "
    "[\"7\", 8], "
    "\"database_specific\": {\"last_known_affected_version_range\": \"< 4\"}, "
    "\"ranges\": [{\"type\": \"SEMVER\", \"events\": [{\"introduced\": \"1\"}, "
    "{\"fixed\": \"2\"}, "
    "{\"introduced\": \"3\"}]}]}]}' AS BLOB))",
    "SELECT version_series('1-' || printf('%.300c', 'x'), 1)",
    "SELECT version_truncate(" LONG ", 2), version_bump(" LONG
    ", x'6d616a6f72')",
    "SELECT version_range_start(" LONG " || '.*'), version_range_end(" LONG
    " || '.*')",
    "SELECT version_range_start('[' || " LONG
    " || '.1-!,)'), version_extract(12, 1), version_part(1, 1)",
    CATALOGUE "SELECT * FROM version_classpath('a', 1, x'74657374', x'20')",
    CATALOGUE "SELECT * FROM version_resolve(x'61', 1)",
    CATALOGUE "SELECT * FROM version_dependency_graph('a', 1)",
    CATALOGUE
    "SELECT * FROM version_classpath(7, 1, NULL, printf('%.9c', ' '))",
    CATALOGUE "CREATE VIEW IF NOT EXISTS versions_withdrawn AS SELECT "
              "artifact, version FROM version;"
              "SELECT * FROM version_resolve('a', 1)",
    /* A report with steps, on a catalogue that lacks a later table. */
    INVENTORY "SELECT * FROM versions_step_missing_inventory(7)",
    INVENTORY "SELECT * FROM versions_step_used_item(printf('%.300c', 'x'))",
    CATALOGUE "SELECT * FROM version_report_left_out(x'6d61696e')",
    /* The second start keeps its rows, and the third reads those. */
    INVENTORY "SELECT item, name FROM (VALUES ('1'), ('1'), ('1'), (2))"
              " CROSS JOIN versions_step_used_item(column1)",
    "SELECT version_extract(printf('%.300c', 'a') || '-1.2', printf('%.300c', "
    "'a'))",
    "SELECT version_range_union('[1,' || " LONG " || ')', '2.+ || ' || " LONG
    " || '.+', 'gradle'), version_range_kind('1.2.x', 'generic')",
    "SELECT version_range_kind(" LONG " || '.' || " LONG " || '+', 'gradle')",
    "SELECT version_range_kind(" LONG
    " || '.*', 'conda'), version_range_kind('^' || " LONG ", 'helm')",
    /* Each argument must be converted, which takes memory. */
    "SELECT version_compare(1, 2, x'736c73'), version_named('[1]', 'maven'), "
    "version_part(1, x'6d616a6f72'), version_rangify(1, x'6e6172726f77')",
    "SELECT version_in_range(1, 1, 'maven', x'20'), version_package(1, 'npm')",
    "SELECT version_define_scheme(1, x'7b7d'); SELECT version_scheme(1, "
    "x'7b207d')",
    "SELECT version_in_range(column1, '[1,2),[3,4)') FROM (VALUES (1), (2))",
    "SELECT version_max(column1) FROM (VALUES (1), ('1' || " LONG "))",
    "SELECT version_flavour('1-' || printf('%.300c', 'x')), "
    "version_numbers_key('1.' || " LONG "), version_package(" LONG ", 'go')",
    "SELECT version_rangify(" LONG " || '.1', 'narrow')",
    "SELECT version_in_range(1, '[1-SNAPSHOT,2]', 'maven', 'snapshots=bounds')",
    "SELECT version_range_common(column1, 'npm') FROM (VALUES ('>=1.0.0-a'), "
    "('<' || " LONG " || '.0.0-' || " LONG "), ('<1.0.0-' || " LONG "))",
    "SELECT version_range_kind('<*', 'npm'), version_range_kind('1 - 2', "
    "'npm'), version_range_kind('1.2.x', 'sls'), "
    "version_range_kind('vers:npm/>=0')",
    "SELECT version_range_kind('=1.' || " LONG
    ", 'cargo'), version_range_kind('<=' || " LONG " || '.0.0-a', 'npm')",
    "SELECT * FROM version_purl('pkg:npm/' || " LONG " || '@' || " LONG ")",
    "SELECT version_set_subtract('^' || " LONG
    " || '.0.0-a || 1 - 2', 'NPM{[1.5.0-!,1.5-*];(,)}')",
    "SELECT version_set_invert('MAVEN{[1%2C2,' || " LONG
    " || '-*]}'), version_set_union(1, '[2,3)', 'maven', 'prereleases=none')",
    "SELECT version_set_empty('>' || " LONG
    ", 'npm'), version_set('[1,' || " LONG " || '],[' || " LONG
    " || '.1,)', 'go')",
    "SELECT version_set_between(1, " LONG
    " || '.*', x'5b5d', 'maven', 'invalid=null'), version_set(1, 'maven', "
    "'invalid=null')",
    "SELECT version_rangify(" LONG
    ", 'patch'), version_rangify('1.02', 'minor', 'alpine')",
    "SELECT version_set_all(column1), version_set_any(column1) FROM (VALUES "
    "('NPM{[1,5)}'), ('^2'), ('>1.0.0-a'))",
    "SELECT version_set_of(column1, column1 <> 2) FROM (VALUES (1), (2), (" LONG
    "))",
    "SELECT * FROM version_set_intervals('^1.2.3-a', 'npm'), "
    "version_range_intervals('MAVEN{[1,3);[2,4)}')",
    "SELECT version_range_union('NPM{[1,3);}', '^5'), "
    "version_range_union('MERCURY{[1]}', 2), "
    "version_range_covers('GO{[1,3);}', 2)",
    "SELECT version_safe(1, 'MAVEN{[1,3);[2,4)}', 4), version_in_range(1, '1.+ "
    "|| [2]', 'gradle')",
    "SELECT version_range_format('<1 || 1 - 2 || >2 || 1.5.0-a', 'native', "
    "'npm'), version_range_format('NPM{[1-!,1-*]}', 'native')",
    "SELECT version_range_format('>=1.' || " LONG
    " || ', !=2.*, <=3, !=3', 'native', 'pep440')",
    "SELECT version_range_format('NPM{[1,2);[3.0.0-a,3.0.2)}', 'vers'), "
    "version_range_format('[1,2),(2,' || " LONG " || '-!)', 'vers')",
    "SELECT version_range_lowest('>' || " LONG
    ", 'npm'), version_normalize(" LONG ", 'pep440'), version_strict(" LONG
    ", 'npm')",
    "SELECT version_best(column1, '>=1', 'pep440') FROM (VALUES (1), "
    "('2a1'), (" LONG "))",
    "SELECT version_range_format('^' || " LONG
    " || '.0-0 || 1 - 2 !=1.5.0, !=1.6 || ~0.1 || >' || " LONG
    ", 'native', 'helm')",
    "SELECT version_range_format('HELM{[1,2),[4,' || " LONG
    " || '-*];(,1.5),[3-a,5)}', 'native'), "
    "version_range_format('HELM{[1-!,1-*];}', 'native')",
    "SELECT version_range_format('~> ' || " LONG
    " || '.0-a', 'native', 'terraform'), "
    "version_range_format('TERRAFORM{(,1),(1,)}', 'native'), "
    "version_range_format('>= 1.0.0-a', 'native', 'terraform')",
    "SELECT version_range_format('1, ~3, =' || " LONG
    " || ', 4 - 5', 'native', 'julia'), version_range_format('(1,2]', "
    "'native', 'julia')",
    "SELECT version_range_format('1.2.*|>=2,!=3.*,~=2.' || " LONG
    ", 'native', 'conda'), version_range_kind(" LONG " || 'a.*', 'conda')",
    "SELECT version_range_kind('=={1, 2} || ^>=' || " LONG
    ", 'hackage'), version_range_kind('!(= \"1\")', 'opam')",
    "SELECT version_range_kind('~' || " LONG
    ", 'gentoo'), version_range_kind('> 1, != 2', 'cpan')",
    "SELECT version_range_kind('<' || " LONG
    " || '.0.0', 'pub'), version_range_kind('>=1, <' || " LONG
    ", 'hex'), version_range_kind('1.*, ^' || " LONG ", 'poetry')",
    "SELECT version_range_format('NPM{[1-!,' || " LONG
    " || '-*];[2.0.0-a,' || " LONG
    " || '.0.0-b]}', 'native'), version_range_format('[1,2)', 'native', "
    "'npm'), version_range_format('^1', 'native', 'npm')",
    "SELECT version_range_intersect('NPM{[1,3);[1-a,1)}', '^1.0.0-b'), "
    "version_range_intersect('^1.0.0-a', '^1', 'npm'), "
    "version_range_intersect('GO{[1,' || " LONG
    " || '-!)}', '[1,2)'), version_range_intersect('^1', '^1.2', 'helm')",
    "SELECT version_set_union('1.x.x', '[1.0.0,3.0.0)', 'sls'), "
    "version_set_invert('1.*', 'nuget'), version_set_invert('[1,2)'), "
    "version_set_between(" LONG " || '.*', NULL, '[)', 'debian')",
    "SELECT version_set_between(" LONG " || '.*', " LONG
    " || '.*', '[)', 'pep440'), version_set_empty('MAVEN{[1,2);[1,3)}'), "
    "version_range_overlaps('NPM{[1,2)}', '^1'), "
    "version_range_lowest('NPM{[2,3);[1-a,1)}')",
    "SELECT version_set_all(column1, 'npm', 'prereleases=none'), "
    "version_best(1, column1, 'npm') FROM (VALUES ('>=1'), ('[1,3)'), ('<2'))",
    "SELECT version_define_scheme('z', '{\"base\": \"generic\", \"aliases\": "
    "{\"a\": \"b\"}}')",
    "SELECT version_range_format('<1 || >=1 || ' || " LONG
    " || '.0.0-a', 'native', 'npm'), version_range_format('TERRAFORM{(' "
    "|| " LONG " || '-*,)}', 'native')",
    "SELECT version_range_format('NPM{(,);[2-a]}', 'native'), "
    "version_range_format('TERRAFORM{(,)}', 'native'), "
    "version_range_format('TERRAFORM{[1-!,1-*]}', 'native'), "
    "version_range_format('HELM{(,2)}', 'native')",
    "SELECT version_range_format('[1,' || " LONG
    " || ')', 'native', 'generic'), version_range_format('HELM{(,' || " LONG
    " || ')}', 'native'), version_range_format('(' || " LONG
    " || ',)', 'native', 'julia')",
    "SELECT version_range_kind('!=' || " LONG
    ", 'helm'), version_range_kind('~' || " LONG
    ", 'helm'), version_range_kind('~' || " LONG
    ", 'julia'), version_range_kind('1 - ' || " LONG
    ", 'julia'), version_range_kind('==' || " LONG " || '.*', 'pep440')",
    "SELECT version_range_kind('~1.' || " LONG
    ", 'composer'), version_range_kind('1.' || " LONG
    " || '.*', 'composer'), version_range_kind('1.' || " LONG
    " || ' - 2', 'composer')",
    "SELECT version_rangify(" LONG
    ", 'major', 'npm'), version_set('MAVEN{[1,' || " LONG
    " || '-*]}'), version_range_lowest('>' || " LONG " || '.' || " LONG ")",
    "SELECT version_set_all(column1) FROM (VALUES ('NPM{[1,' || " LONG
    " || ');[1-a,' || " LONG " || ')}'), ('NPM{[0,' || " LONG
    " || '1);[1-b,' || " LONG " || '-a)}'), ('NPM{(,);(,)}'))",
    "SELECT version_range_covers('^1.0.0-a', '>=1.0.0-b <' || " LONG
    ", 'npm'), version_range_overlaps('1.*', '[1,2)', 'nuget'), "
    "version_range_covers('^1', '[1,2)', 'npm'), "
    "version_range_union('NPM{[1,3);[1-a,1)}', '^' || " LONG ")",
    "SELECT version_max(column1), version_best(column1, '>=1') FROM (VALUES "
    "(1), (2))",
    "SELECT version_range_format(1, x'76657273'), version_range_common(1, "
    "'maven', 'bare=any')",
    "CREATE TABLE IF NOT EXISTS r AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i "
    "+ 1 FROM n "
    "WHERE i < 260) SELECT '[' || i || ',)' AS range FROM n; SELECT "
    "sum(version_in_range('5', range)) FROM r",
    "SELECT version_define_scheme('y', '{}'); SELECT version_scheme('y', '{ "
    "}')",
    "SELECT version_define_scheme('rpm', '{}'); SELECT '1' < '1-1' COLLATE RPM",
    "SELECT version_define_scheme('x', '{\"qualifiers\": [\"dev\", [\"\", "
    "\"ga\"]], "
    "\"components\": [{\"name\": \"g\", \"type\": \"group\", \"components\": "
    "[{\"name\": \"n\", \"type\": \"number\", \"optional\": true}]}]}');"
    "SELECT version_part(7, 'n', 'x'), version_valid('a', 'x'), * FROM "
    "version_schemes",
};

/* The right answer to each of these is an error. */
static const char *const mistakes[] = {
    "SELECT * FROM version_report_left_out(7)",
    "SELECT * FROM version_osv(1)",
    "SELECT version_set_of(1, x'61')",
    "SELECT version_set('X{}' || " LONG ")",
    "SELECT * FROM version_paths(1)",
    "SELECT * FROM version_osv(zeroblob(2))",
    "SELECT * FROM version_range_intervals('[1')",
    CATALOGUE "SELECT * FROM version_classpath('a', 1, 2, 3)",
    CATALOGUE "SELECT * FROM version_classpath('a', 1, 2)",
    "SELECT version_in_range(1, '= 1, != 1', 'rubygems')",
    "SELECT version_define_scheme('x', '{')",
};

/* Consume and run one statement. To prepare it calls us only for our tables,
 * and to create a view or a table does not call us at all. */
static int run_statement(sqlite3 *db, const char **sql, struct answer *answer) {
  bool is_setup = strncmp(*sql, "CREATE", strlen("CREATE")) == 0;
  paused = is_setup ||
           !(strstr(*sql, "FROM version") || strstr(*sql, "JOIN version"));
  sqlite3_stmt *statement = NULL;
  int rc = sqlite3_prepare_v2(db, *sql, -1, &statement, sql);
  paused = is_setup;
  while (rc == SQLITE_OK && sqlite3_step(statement) == SQLITE_ROW) {
    paused = true;
    for (int i = 0; i < sqlite3_column_count(statement); i++) {
      add_value(answer, (const char *)sqlite3_column_text(statement, i));
    }
    paused = false;
  }
  paused = false;
  return rc == SQLITE_OK ? sqlite3_finalize(statement) : rc;
}

/* Run a script, with an error's message as the answer. */
static int outcome(sqlite3 *db, const char *sql, struct answer *answer) {
  int rc = SQLITE_OK;
  answer->text[0] = '\0';
  while (rc == SQLITE_OK && *sql) rc = run_statement(db, &sql, answer);
  if (rc != SQLITE_OK) {
    (void)snprintf(answer->text, sizeof answer->text, "%s", sqlite3_errmsg(db));
  }
  return sqlite3_errcode(db) == SQLITE_NOMEM ? SQLITE_NOMEM : rc;
}

static void check_script(const char *sql, int wanted, bool for_good) {
  struct answer expected;
  sqlite3 *db = open_database(library);
  if (tally_fails(&tally, outcome(db, sql, &expected) == wanted)) {
    printf("FAILED %s: %s\n", sql, sqlite3_errmsg(db));
  }
  REQUIRE(sqlite3_close(db) == SQLITE_OK);

  bool fired = true;
  for (long number = 0; fired; number++) {
    struct answer got;
    db = open_database(library);
    arm(number, for_good);
    int rc = outcome(db, sql, &got);
    fired = disarm();
    if (rc == SQLITE_NOMEM && fired) {
      rc = outcome(db, sql, &got); /* it recovers */
    }
    /* SQLite drops a message that it has no memory to copy. */
    bool right = rc == wanted &&
                 (rc != SQLITE_OK || strcmp(got.text, expected.text) == 0);
    bool closed = sqlite3_close(db) == SQLITE_OK && sqlite3_memory_used() == 0;
    if (tally_fails(&tally, right && closed)) {
      printf("FAILED allocation %ld of %s: %s\n", number, sql,
             right ? "a leak" : got.text);
    }
  }
}

/* SQLite reports any failed load as SQLITE_ERROR. What the load left behind
 * must be safe to use, and a second try must finish the job. */
static void check_loading(bool from_sql, bool for_good) {
  char sql[1024];
  sqlite3_snprintf(sizeof sql, sql, "SELECT load_extension(%Q)", library);
  const char *query = "SELECT '9' < '10' COLLATE MAVEN, version_max(1), "
                      "version_lib_version() > ''";
  bool fired = true;
  for (long number = 0; fired; number++) {
    struct answer got;
    sqlite3 *db = open_database(NULL);
    arm(number, for_good);
    int rc = from_sql ? ask(db, sql, &got)
                      : sqlite3_load_extension(db, library, NULL, NULL);
    fired = disarm();
    if (rc != SQLITE_OK && fired) {
      ask(db, "SELECT '9' < '10' COLLATE MAVEN", &got);
      rc = sqlite3_load_extension(db, library, NULL, NULL);
    }
    bool right = rc == SQLITE_OK && ask(db, query, &got) == SQLITE_OK &&
                 strcmp(got.text, "1 1 1 ") == 0;
    bool closed = sqlite3_close(db) == SQLITE_OK && sqlite3_memory_used() == 0;
    if (tally_fails(&tally, right && closed)) {
      printf("FAILED allocation %ld of loading: %s\n", number,
             right ? "a leak" : "no answer");
    }
  }
}

static void check_no_allocation_per_row(void) {
  struct answer got;
  sqlite3 *db = open_database(library);
  REQUIRE(ask(db,
              "CREATE TABLE t AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 "
              "FROM n WHERE i < 2000)"
              " SELECT '1.' || i || '-rc1' AS v FROM n",
              &got) == SQLITE_OK);
  arm(-1, false);
  REQUIRE(
      ask(db,
          "SELECT sum(v > '1.5' COLLATE MAVEN), sum(version_compare(v, '1.5')),"
          " sum(version_key(v) > ''), sum(version_in_range(v, '1.5.*')),"
          " sum(version_in_range(v, " UNION ")) FROM t",
          &got) == SQLITE_OK);
  if (tally_fails(&tally, allocations < 500)) {
    printf("FAILED %ld allocations for 2000 rows\n", allocations);
  }
  REQUIRE(sqlite3_close(db) == SQLITE_OK);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 2);
  library = argv[1];
  REQUIRE(sqlite3_config(SQLITE_CONFIG_GETMALLOC, &real) == SQLITE_OK);
  sqlite3_mem_methods faulty = real;
  faulty.xMalloc = faulty_malloc;
  faulty.xRealloc = faulty_realloc;
  REQUIRE(sqlite3_config(SQLITE_CONFIG_MALLOC, &faulty) == SQLITE_OK);
  REQUIRE(sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 1) == SQLITE_OK);
  sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0);

  for (int for_good = 0; for_good <= 1; for_good++) {
    check_loading(false, for_good);
    check_loading(true, for_good);
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++) {
      check_script(scripts[i], SQLITE_OK, for_good);
    }
    for (size_t i = 0; i < sizeof mistakes / sizeof *mistakes; i++) {
      check_script(mistakes[i], SQLITE_ERROR, for_good);
    }
  }
  check_no_allocation_per_row();
  return tally_close(&tally);
}
