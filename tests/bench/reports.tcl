# Times each report on a CSV or TSV list of artifacts and versions, to which it
# adds seeded dependencies and advisories, and then the imports.
#
#   make bench-reports FILE=list.tsv [OSV=records.jsonl SBOMS='a.json b.json']

set root [file dirname [file dirname [file dirname [file normalize [info script]]]]]
source $root/tests/random.tcl
package require sqlite3

set sboms [lassign $argv list osv]
if {$list eq ""} {puts stderr "name a list: make bench-reports FILE=..."; exit 2}
set path out/bench-reports.db
file delete $path
puts [exec $root/sql/import $path $list]
sqlite3 db $path
db enable_load_extension 1
db eval {SELECT load_extension($env(VERSIONS))}

db eval {
  SELECT artifact, version FROM catalogue WHERE version GLOB '[0-9]*' ORDER BY artifact, key
} {lappend versions($artifact) $version}
set artifacts [lsort [array names versions]]

proc random_range {artifact} {
  set all $::versions($artifact)
  lassign [lsort -integer [list [random [llength $all]] [random [llength $all]]]] low high
  return "\[[lindex $all $low],[lindex $all $high]\]"
}

# Each version needs up to two artifacts, mostly from a popular few. Three in
# four requirements are soft.
seed 1
db transaction {
  foreach artifact $artifacts {
    foreach version $versions($artifact) {
      for {set n [random 3]} {$n > 0} {incr n -1} {
        set target [lindex $artifacts [skewed [llength $artifacts]]]
        set wanted [expr {[random 4] ? [list [pick $versions($target)]] : [list [random_range $target]]}]
        db eval "INSERT OR IGNORE INTO dependency VALUES (\$artifact, '$version', \$target, '[join $wanted]')"
      }
    }
  }
  for {set n 0} {$n < 5000} {incr n} {
    set target [pick $artifacts]
    set range [random_range $target]
    db eval {INSERT INTO advisory VALUES ('ADV-' || $n, $target, $range)}
    if {$n < 200} {
      db eval "INSERT OR IGNORE INTO workspace VALUES (\$target, '[pick $versions($target)]')"
    }
  }
}
db eval ANALYZE
foreach table {artifact dependency advisory workspace} {
  puts "$table: [db onecolumn "SELECT count(*) FROM $table"] rows"
}

# The trees start at the version with the most ranges among its requirements.
db eval {
  SELECT quote(artifact) AS start_artifact, quote(version) AS start_version FROM dependency
   GROUP BY artifact, version ORDER BY sum(requirement GLOB '[[]*') DESC, artifact, version LIMIT 1
} break

# The least elapsed seconds of a script in three runs, each after the set-up.
proc least {script {set_up {}}} {
  tcl::mathfunc::min {*}[lmap _ {1 2 3} {
    uplevel 1 $set_up
    expr {[lindex [uplevel 1 [list time $script]] 0] / 1e6}
  }]
}

# The rows of a report, and its seconds.
proc time_report {report} {
  set file [open $report]
  set sql [string map [list :artifact $::start_artifact :version $::start_version] [read $file]]
  close $file
  set took [least {set rows 0; db eval \n$sql row {incr rows}}]
  list $rows $took
}

foreach report [lsort [glob $root/sql/reports/*.sql]] {
  puts [format "%-22s %7d rows %7.3f s" [file tail $report] {*}[time_report $report]]
}
db close
source $root/tests/bench/imports.tcl
file delete $path
