# usage: tclsh write.tcl CHECKOUT DATABASE NAME...
#
# Write the fixture of a release, from a checkout of it that has been built. The
# database holds what a user could have stored, and in `answer` the queries that
# the release answered, with their rows. Each NAME is for a scheme of the user's
# own: choose those that a later release may build in. A fixture is never written again.

package require sqlite3
set own_names [lassign $argv checkout path]
set own [lindex $own_names 0]
set checkout [file normalize $checkout]
set path [file normalize $path]
sqlite3 db $path
db nullvalue NULL
db enable_load_extension 1
db eval {PRAGMA page_size = 512; SELECT load_extension($checkout || '/versions')}

proc script {name} {
  set file [open $::checkout/sql/$name.sql]
  try {read $file} finally {close $file}
}

db eval [script schema]
db eval [script sample]
foreach name $own_names {
  db eval {
    INSERT INTO scheme_definition VALUES ($name, '{"dash": "equal", "components": [
      {"name": "first", "type": "number"}, {"name": "second", "type": "number", "optional": true},
      {"name": "third", "type": "number", "optional": true},
      {"name": "tag", "type": "string", "prefix": "-", "optional": true},
      {"name": "try", "type": "number", "prefix": "", "optional": true}]}');
  }
}
db eval [script connect]
db eval {
  INSERT INTO artifact VALUES ('own-semver', $own);
  INSERT INTO version (artifact, version) SELECT 'own-semver', value
    FROM json_each('["1.0.0-rc2", "1.0.0-rc10", "1.0.0", "1.0.0-sp", "1.1"]');
  INSERT INTO advisory VALUES ('OWN-1', 'own-semver', '[1.0.0-rc2,1.0.0]');

  CREATE TABLE t(v TEXT, r TEXT);
  INSERT INTO t VALUES ('1', '[1,2)'), ('1.0.0', '[1.0.0,2.0.0)'), ('1.0.0-rc2', '>=1.0.0-rc1, <1.0.0'),
    ('1.0.0-rc10', '1.0.0-rc10'), ('1.0.0-sp', '(,1.0.0],[1.2.0,)'), ('1.0.0-SNAPSHOT', '1.*'),
    ('1.0.0-3-gabc1234', '1.x.x'), ('1.0.0.dirty', '[1.0.0,1.x.x]'), ('1.0.0+b5', '[1.0.0]'),
    ('1.10.0', '[1.9-!,2-!)'), ('1.9.0', '=1.9.0'), ('v1.2.3', '^1.2.3'), ('1:2.0-1', '[2,1]'),
    ('32.1.3-android', '[32.1.0,32.2.0)'), ('20040616', '[,]'), ('2.0-alpha-1', '[1.0,2.0'),
    ('5.0.0.RELEASE', '1.2.+'), ('1.0-20080815.235653-15', '${v}'), ('0', '>=0'), ('', ''),
    ('1.٢-É', 'LATEST'), ('99999999999999999999.0.0', '<1 || >2'),
    ('1.0.0-dev', '(1.0.0-dev,1.0.0-qa]'),
    ('1.2-3', '(>= 1.2), (< 2.0)'), ('0.103', '>= 0.98, != 1.5'), ('1.0.0+10', '~> 1.0'),
    ('1!2.0a1', '>=1.2,<2.0a0|3.*'), ('1.0_rc1-r2', '=1.0*'), ('1.2.3-', '0.5, 1.2'),
    ('1.0~beta_2', '>= "1.0" & < "2~"'), ('1.2.0.4', '^>=1.2 || ==2.*');
}

db eval {
  INSERT INTO artifact VALUES ('pkg:npm/%40shop/cart', 'NPM'), ('shopdb', 'DEBIAN');
  INSERT INTO version (artifact, version) VALUES ('pkg:npm/%40shop/cart', '1.5.0'), ('pkg:npm/%40shop/cart', '2.0.0'),
    ('shopdb', '3.1-2');
}

# Every kind of input, by the release's own command. The catalogue keeps the paths of the files,
# so they are read from a folder that says nothing of who wrote the fixture.
set here [file dirname [file normalize [info script]]]
set inputs /tmp/sqlite-versions-fixture
file copy $checkout/docs/examples $inputs
file copy {*}[glob $checkout/sql/sample/* $here/*.json $here/*.jsonl] $inputs
file rename $inputs/waivers.csv $inputs/shop
cd $inputs
exec $checkout/bindings/python/sqlite-versions import $path {*}[lsort [glob *.json *.jsonl]] \
  shop kiosk till repository indexes/shop-cart.json indexes/shop-tax.json \
  machine/status machine/Packages --distro debian-12 2>@1
cd $here
file delete -force $inputs

set calls {
  {version_key(v, @S)} {version_compare(v, '1.0.0', @S)} {version_valid(v, @S)} {version_error(v, @S)}
  {version_quality(v, @S)} {version_diff(v, '1.0.0', @S)} {version_range_error(r, @S)}
  {version_part(v, 'major', @S)} {version_part(v, 'revision', @S)} {version_part(v, 'qualifier', @S)}
  {version_part(v, 'build', @S)} {version_part(v, 'nonconform', @S)} {version_part(v, 'hash', @S)}
  {version_rangify(v, 'standard', @S)} {version_rangify(v, 'narrow', @S)}
  {version_in_range(v, @R, @S)} {version_in_range(v, @R, @S, 'quality=release,snapshots=bounds,bare=minimum')}
  {version_truncate(v, 2, @S)} {version_bump(v, 'minor', @S)}
  {version_range_start(@R, @S)} {version_range_end(@R, @S)}
  {version_range_kind(@R, @S)} {version_range_intersect(@R, '[1.0.0,3.0.0)', @S)}
  {version_range_union(version_range_intersect(@R, '[1.5.0,3.0.0)', @S), '[1.0.0,2.0.0)', @S)}
  {version_range_overlaps(@R, '[1.0.0]', @S)} {version_range_covers(@R, '[1.0.0,1.1.0)', @S)}
  {version_strict(v, @S)} {version_normalize(v, @S)} {version_rangify(v, 'minor', @S)}
  {version_set(@R, @S, 'inexact=widen')} {version_set_invert(@R, @S, 'inexact=widen')}
  {version_set_subtract('[1.0.0,3.0.0)', @R, @S, 'inexact=widen')}
  {version_set_union('[1.5.0,3.0.0)', @R, @S, 'inexact=widen')}
  {version_set_intersect('[1.5.0,3.0.0)', @R, @S, 'inexact=widen')}
  {version_set_empty(@R, @S, 'inexact=widen')}
  {version_set_between(v, NULL, '()', @S, 'invalid=null')}
}

# Sets as text in a table, which a later release must read as the same versions.
db eval {
  CREATE TABLE stored_set(scheme TEXT, versions TEXT);
  INSERT INTO stored_set
  SELECT DISTINCT name, version_set(r, name, 'inexact=widen,invalid=null') AS versions
    FROM version_schemes, t WHERE versions IS NOT NULL;
}
set queries {}
foreach scheme [db eval {SELECT name FROM version_schemes}] {
  set names [list @R "CASE WHEN version_range_error(r, '$scheme') IS NULL THEN r END" @S '$scheme']
  set terms [list "v COLLATE $scheme" {*}[lmap call $calls {string map $names $call}]]
  foreach term $terms {
    set index "by_[incr serial]"
    # Some results are ranges that NPM and CARGO have no way to write.
    if {[catch {db eval "CREATE INDEX $index ON t($term)"} message]} {
      if {[string match {*cannot write*} $message]} continue
      error $message
    }
    lappend queries "SELECT rowid, quote($term) FROM t NOT INDEXED ORDER BY $term, rowid"
  }
  lappend queries {*}[lmap query {
    {SELECT version_max(v, @S), version_min(v, @S) FROM t}
    {SELECT version_range_common(@R, @S) FROM t WHERE rowid IN (2, 5, 9)}
    {SELECT c.rowid, c.*, arg_version FROM t CROSS JOIN version_components(v, @S) c}
    {SELECT i.rowid, i.* FROM t CROSS JOIN version_range_intervals(@R, @S) i}
    {SELECT * FROM version_schemes WHERE name = @S}
    {SELECT s.rowid, t.rowid FROM stored_set s CROSS JOIN t
      WHERE scheme = @S AND version_in_range(v, versions, scheme)}
    {SELECT s.rowid, lower_key, upper_key, is_release
       FROM stored_set s CROSS JOIN version_set_intervals(versions) WHERE scheme = @S}
  } {string map $names $query}]
}

# A report is kept as a table. Its file reads steps, which may change in any release.
set arguments {classpath 'shop','1.0'  dependency_tree 'shop','1.0'  resolve 'shop','1.0'
               why 'shop-cart'}
foreach path_of_report [lsort [glob $checkout/sql/reports/*.sql]] {
  set report [file rootname [file tail $path_of_report]]
  set given [expr {[dict exists $arguments $report] ? [dict get $arguments $report] : ""}]
  lappend queries "SELECT * FROM version_report_${report}($given)"
}

db eval {CREATE TABLE answer(query TEXT, rows TEXT)}
foreach query $queries {
  set rows [db eval $query]
  db eval {INSERT INTO answer VALUES ($query, $rows)}
}
db eval VACUUM
