# The benchmark behind docs/performance.md. `make bench` runs it.
#
#   -rows N  -rounds N   the size of each table, and how often each contender runs
#   -baseline LIBRARY    also time our statement with an earlier release, in turns
#   -only PATTERN        just the lines whose title matches
#   -MAVEN FILE          draw that scheme's rows from the last column of a TSV
#                        file; likewise for every other scheme
#   -lists FOLDER        the same from each file there such as npm-catalogue.tsv

set here [file dirname [file normalize [info script]]]
source $here/../random.tcl
source $here/../samples.tcl

# Each scheme, the one whose rows it sorts, and a range in its own notation.
set schemes {}
foreach scheme [lsort [array names samples]] {
  set benchmark [sample_part $scheme benchmark]
  lappend schemes $scheme [dict get $benchmark rows] [dict get $benchmark range]
}

array set option {-rows 1000000 -rounds 5 -only * -lists "" -baseline ""}
set library ./versions
foreach {scheme rows range} $schemes {set option(-$rows) ""}
foreach {name value} $argv {
  if {![info exists option($name)]} {puts stderr "unknown option $name"; exit 2}
  set option($name) $value
}
foreach {scheme rows range} $schemes {
  set list $option(-lists)/[string tolower $rows]-catalogue.tsv
  if {$option(-$rows) eq "" && [file exists $list]} {set option(-$rows) $list}
}
set work [file normalize out/bench]
file delete -force $work
file mkdir $work

proc shell {scheme script {wrapper {}}} {
  exec {*}$wrapper $::env(SQLITE3) -bail -init /dev/null -cmd ".load $::library" -cmd ".load out/yardstick" \
    $::work/$scheme.db << $script 2>@1
}

# Create the table t(v) of a scheme's versions, unless it exists.
proc prepare {scheme} {
  if {[file exists $::work/$scheme.db]} return
  seed 1
  set draw [list realistic $scheme]
  if {$::option(-$scheme) ne ""} {
    set file [open $::option(-$scheme)]
    set lines [split [string trim [read $file]] \n]
    close $file
    set draw [list pick [lmap line $lines {lindex [split $line \t] end}]]
  }
  set file [open $::work/$scheme.txt w]
  for {set i 0} {$i < $::option(-rows)} {incr i} {puts $file [{*}$draw]}
  close $file
  shell $scheme "CREATE TABLE t(v TEXT);\n.mode tabs\n.import '$::work/$scheme.txt' t"
}

# The CPU seconds of one statement, whose rows go nowhere and changes are undone.
proc seconds {scheme sql} {
  set output [shell $scheme ".mode off\nBEGIN;\n.timer on\n$sql;\n.timer off\nROLLBACK;"]
  regexp {user ([0-9.]+) sys ([0-9.]+)} $output -> user system
  expr {$user + $system}
}

# The same with the baseline, which may lack the scheme.
proc baseline_seconds {scheme sql} {
  set ::library $::option(-baseline)
  set failed [expr {$::library eq "" || [catch {seconds $scheme $sql} taken]}]
  set ::library ./versions
  expr {$failed ? Inf : $taken}
}

# The least seconds of each statement, which take turns. The first also runs with the baseline.
proc race {scheme rounds args} {
  set least [lrepeat [llength $args] Inf]
  for {set round 0} {$round < $rounds} {incr round} {
    set least [lmap sql $args best $least {expr {min($best, [seconds $scheme $sql])}}]
    if {[llength $args] > 1} {set ::baseline [expr {min($::baseline, [baseline_seconds $scheme [lindex $args 0]])}]}
  }
  return $least
}

# Print a line. The script gives our figure and then the other contender's.
proc line {title scheme target script} {
  if {![string match $::option(-only) $title]} return
  prepare $scheme
  set ::baseline Inf
  lassign [uplevel #0 $script] ours theirs
  if {$theirs eq ""} {puts [format "%-52s skipped: %s" $title $ours]; return}
  set ratio [expr {double($ours) / $theirs}]
  set verdict [expr {$target eq "" ? "" : $ratio <= $target ? "met" : "MISSED"}]
  puts [format "%-52s %8.3f %8.3f %8.4g %7s %-7s %s" $title $ours $theirs $ratio $target $verdict \
    [expr {$::baseline == Inf ? "" : [format %.2f [expr {$ours / $::baseline}]]}]]
}

proc duel {title scheme target ours theirs} {
  line $title $scheme $target [list race $scheme $::option(-rounds) $ours $theirs]
}

proc target_of {scheme work} {dict get [sample_part $scheme benchmark] $work}

proc sorted {order} {return "SELECT v FROM t ORDER BY $order"}

proc matching {scheme range} {return "SELECT count(*) FROM t WHERE version_in_range(v, '$range', '$scheme')"}
set between {SELECT count(*) FROM t WHERE v BETWEEN '1.2' AND '3.0'}

source $here/rivals.tcl

# Each row gets a range of its own, around the version of the row after it.
proc column_ranges {} {
  shell MAVEN {
    CREATE TABLE ranged AS SELECT a.v, ifnull(version_rangify(b.v, 'narrow'), '[1,2)') AS range
      FROM t a JOIN t b ON b.rowid = a.rowid % (SELECT max(rowid) FROM t) + 1;
  }
  race MAVEN $::option(-rounds) \
    {SELECT count(*) FROM ranged WHERE version_in_range(v, range)} $::between
}

# Which of many stored npm ranges admit one version? They are drawn from the list of real ones.
# If they must all differ, each is a caret range of its own.
proc stored_ranges {all_differ} {
  set list $::option(-lists)/npm-ranges.txt
  if {![file exists $list]} {return [list "needs npm-ranges.txt among the lists"]}
  set range [expr {$all_differ
    ? "printf('^%d.%d.%d', t.rowid / 10000, t.rowid / 100 % 100, t.rowid % 100)"
    : "(SELECT range FROM known WHERE rowid = 1 + t.rowid * 7919 % \
      (SELECT max(rowid) FROM known))"}]
  shell NPM "
    DROP TABLE IF EXISTS known; DROP TABLE IF EXISTS stored; CREATE TEMP TABLE listed(range TEXT);
.mode ascii
.separator \"\\t\" \"\\n\"
.import '$list' listed
    CREATE TABLE known AS SELECT range FROM listed WHERE version_range_error(range, 'npm') IS NULL;
    CREATE TABLE stored AS SELECT $range AS range FROM t;
.mode list
.once '$::work/stored.txt'
    SELECT range FROM stored;"
  race NPM $::option(-rounds) \
    {SELECT count(*) FROM stored WHERE version_in_range('4.17.21', range, 'npm')} \
    {SELECT count(*) FROM stored WHERE range BETWEEN '1.2' AND '3.0'}
}

# The scan takes a thousand passes over the table, so it runs only once.
proc joins {} {
  shell MAVEN {
    CREATE TABLE keyed AS SELECT v, version_key(v) AS key FROM t;
    CREATE INDEX keyed_key ON keyed(key);
    CREATE TABLE narrow AS SELECT version_rangify(v, 'narrow') AS range FROM (
      SELECT v, row_number() OVER (ORDER BY v) AS n, count(*) OVER () AS total
        FROM (SELECT DISTINCT v FROM t WHERE v GLOB '[0-9]*'))
     WHERE n * 1000 % total < 1000;
  }
  set seek {
    SELECT count(*) FROM narrow, version_range_intervals(narrow.range) r
      JOIN keyed ON key >= r.lower_key AND key < r.upper_key}
  set scan {SELECT count(*) FROM narrow CROSS JOIN t WHERE version_in_range(v, range)}
  puts "([shell MAVEN {SELECT count(*) FROM narrow;}] ranges match [shell MAVEN "$seek;"] rows)"
  list [race MAVEN $::option(-rounds) $seek] [race MAVEN 1 $scan]
}

# One range that few rows are in, from a kind of index and by a scan. A seek is too quick to time
# alone, so each query takes the range from a table that has it many times.
proc selective {index seek range} {
  set repeats 20
  shell MAVEN "
    DROP TABLE IF EXISTS indexed; DROP TABLE IF EXISTS wanted;
    CREATE TABLE indexed AS SELECT v, version_key(v) AS key FROM t;
    CREATE INDEX the_index ON indexed($index);
    CREATE TABLE wanted AS SELECT '$range' AS range FROM t LIMIT $repeats;"
  set seek "SELECT count(*) FROM wanted, $seek"
  set scan {SELECT count(*) FROM wanted CROSS JOIN t WHERE version_in_range(v, range)}
  lassign [shell MAVEN "$seek; $scan;"] sought scanned
  if {$sought != $scanned} {error "the seek finds $sought rows, and the scan $scanned"}
  puts "(the range has [expr {$sought / $repeats}] rows, and is looked up $repeats times)"
  race MAVEN $::option(-rounds) $seek $scan
}

# An aggregate over ranges that all differ, on some rows and on a tenth of them. One run is too
# quick to time, so each query has many groups.
proc aggregate_growth {function range} {
  lmap rows {10000 1000} {
    race MAVEN $::option(-rounds) "
      SELECT length((SELECT ${function}($range, 'generic') FROM (
        SELECT (value * 7919 + turn) % 10007 AS n FROM generate_series(1, $rows))))
        FROM (SELECT value AS turn FROM generate_series(1, 20))"
  }
}

proc peak_memory {collation temp_store} {
  if {![file executable /usr/bin/time]} {return {"needs GNU time"}}
  lmap order [list "v COLLATE $collation" v] {
    set script ".mode off\nPRAGMA temp_store = $temp_store;\n[sorted $order];"
    set peaks [lmap _ [lrepeat $::option(-rounds) x] {shell MAVEN $script {/usr/bin/time -f %M}}]
    expr {[tcl::mathfunc::min {*}$peaks] / 1024.0}
  }
}

puts "$option(-rows) rows; the least CPU seconds of $option(-rounds) rounds"
puts [format "%-52s %8s %8s %8s %7s %-7s %s" "work / against" ours theirs ratio "at most" "" "ours / baseline"]
duel "collation MAVEN / memcmp" MAVEN 1.25 [sorted "v COLLATE MAVEN"] [sorted "v COLLATE MEMCMP"]
duel "collation memcmp / plain" MAVEN "" [sorted "v COLLATE MEMCMP"] [sorted v]
foreach {scheme rows range} $schemes {
  duel "collation $scheme / UINT" $rows \
    [target_of $scheme collation] \
    [sorted "v COLLATE $scheme"] [sorted "v COLLATE UINT"]
}
duel "index MAVEN / UINT" MAVEN 1.0 "CREATE INDEX i ON t(v COLLATE MAVEN)" "CREATE INDEX i ON t(v COLLATE UINT)"
line "collation DEBIAN / libapt-pkg" DEBIAN 0.8 {against_library DEBIAN LIBAPT}
line "collation RPM / librpm" RPM 0.8 {against_library RPM LIBRPM}
line "collation ALPM / libalpm" ALPM 0.8 {against_library ALPM LIBALPM}

duel "key v || '' / plain" MAVEN "" [sorted "v || ''"] [sorted v]
foreach {scheme rows range} $schemes {
  duel "key $scheme / v || ''" $rows [target_of $scheme key] \
    [sorted "version_key(v, '$scheme')"] [sorted "v || ''"]
}
line "key MAVEN / ComparableVersion" MAVEN 0.6 against_java
line "key SEMVER / PostgreSQL's semver" NPM 1.0 {against_postgres NPM semver}
line "key DEBIAN / PostgreSQL's debversion" DEBIAN 1.0 {against_postgres DEBIAN debversion}

foreach {scheme rows range} $schemes {
  duel "range $scheme $range / BETWEEN" $rows 2 [matching $scheme $range] $between
}
duel "set NPM / the same range" NPM 1.1 [matching NPM {NPM{[1.2.0,2.0.0);}}] [matching NPM ^1.2.0]
duel "set MAVEN / the same range" MAVEN 1.1 [matching MAVEN {MAVEN{[1.2,3.0]}}] \
  [matching MAVEN {[1.2,3.0]}]
foreach {function range} {
  version_set_any {'=1.' || n}   version_set_all {'!=1.' || n}   version_range_common {'!=1.' || n}
} {
  line "$function of 10,000 rows / of 1,000" MAVEN 15 [list aggregate_growth $function $range]
}
line "range NPM / node-semver" NPM 0.2 {against_node ^1.2.0}
line "range from a column / BETWEEN" MAVEN 4 column_ranges
line "range from a column of real npm ranges / BETWEEN" NPM 3 {stored_ranges 0}
line "range from a column of real npm ranges / node-semver" NPM "" {against_node_satisfies 0}
line "range from a column, all different / BETWEEN" NPM "" {stored_ranges 1}
line "range from a column, all different / node-semver" NPM "" {against_node_satisfies 1}
line "join by intervals / by version_in_range" MAVEN 0.002 joins
foreach {kind index seek} {
  "a collated index" {v COLLATE MAVEN}
    {indexed WHERE v COLLATE MAVEN BETWEEN version_range_start(range) AND version_range_end(range)
               AND version_in_range(v, range)}
  "an index on version_key(v)" version_key(v)
    {version_range_intervals(range) JOIN indexed
       ON version_key(v) >= lower_key AND version_key(v) < upper_key}
  "a stored key" key
    {version_range_intervals(range) JOIN indexed ON key >= lower_key AND key < upper_key}
} {
  line "seek in $kind / scan" MAVEN 0.01 [list selective $index $seek {[2.17,2.18)}]
  # For a prefix, a collated index must read the series before it too.
  line "seek of a prefix in $kind / scan" MAVEN "" [list selective $index $seek 2.17.*]
}
line "peak MiB, collation MAVEN / plain" MAVEN 1.05 {peak_memory MAVEN default}
line "peak MiB, the same all in memory" MAVEN "" {peak_memory MAVEN memory}
file delete -force $work
