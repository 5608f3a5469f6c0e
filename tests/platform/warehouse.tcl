# Keys for a database that has no extension: those of versions in v.csv, and those of
# the intervals of sets in r.csv.

reset_db $scratch/keys.db
fill t [concat {*}[lmap _ [lrepeat 400 x] {
  set scheme [pick [lsort [array names samples]]]
  list [awkward] [realistic SLS] [crowded] [realistic MAVEN] [native_version $scheme]
}]]
db eval {
  CREATE TABLE v AS
  SELECT t.rowid AS id, name AS scheme, v, version_key(v, name) AS key,
         ifnull(version_quality(v, name) = 'release', 0) AS is_release
    FROM t, version_schemes;

  CREATE TABLE r AS SELECT DISTINCT scheme, range FROM (
    SELECT scheme, version_rangify(v, iif(id % 200 < 100, 'narrow', 'minor'), scheme) AS range
      FROM v
     WHERE id % 100 IN (2, 3, 4, 0) AND v NOT GLOB '*[^0-9a-z.-]*'
    UNION SELECT name, value FROM version_schemes, json_each('[
      "(1.0.0,2.0.0]", "<1.0.0", "[1.0.0]", "1.0.*", "(,1.0.0],[2.0.0,)", "^1.0.0-a", "1.x.x"]'))
   WHERE version_set(range, scheme, 'invalid=null') IS NOT NULL;
  INSERT INTO r SELECT scheme, version_set_invert(range, scheme) FROM r
   WHERE range GLOB '^*' OR range GLOB '*.[*x]';
}

foreach {table query} {
  v {SELECT id, scheme, key, is_release FROM v}
  r {SELECT r.rowid AS id, scheme, lower_key, upper_key, is_release
       FROM r, version_set_intervals(range, scheme)}
} {
  write_bytes $scratch/$table.csv [shell $scratch/keys.db ".mode csv\n.headers on\n$query;"]\n
}

# `ask` runs a query on those two tables.
proc do_warehouse_tests {ask} {
  foreach scheme [db eval {SELECT name FROM version_schemes}] {
    do_test "$ask order $scheme" {$ask "SELECT id FROM v WHERE scheme = '$scheme' ORDER BY key, id"} \
      [db eval "SELECT id FROM v WHERE scheme = '$scheme' ORDER BY v COLLATE $scheme, id"]
  }
  set matches [db eval {
    SELECT r.rowid || '|' || id FROM r JOIN v USING (scheme)
     WHERE version_in_range(v, range, scheme) ORDER BY r.rowid, id}]
  do_test "$ask has matches" {expr {[llength $matches] > 1000}} 1
  do_test "$ask ranges" {
    $ask {SELECT r.id, v.id FROM r JOIN v ON v.scheme = r.scheme
             AND key >= lower_key AND key < upper_key
             AND coalesce(r.is_release, v.is_release) = v.is_release ORDER BY 1, 2}
  } $matches
}
