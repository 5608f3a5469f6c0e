# The second half of reports.tcl: imports against the least that SQLite could do
# with the same input, and the vulnerable report as the SBOMs grow.

set work out/bench-imports
file delete -force $work
file mkdir $work

proc lines_of {path} {
  set file [open $path]
  try {split [string trimright [read $file]] \n} finally {close $file}
}

# Write `count` lines, by going round a list. The script changes each, by its `round`.
proc write_repeated {path lines count script} {
  set file [open $path w]
  for {set n 0} {$n < $count} {incr n} {
    set line [lindex $lines [expr {$n % [llength $lines]}]]
    set round [expr {$n / [llength $lines]}]
    puts $file [eval $script]
  }
  close $file
  return $path
}

proc shell {args} {exec $::env(SQLITE3) -bail -init /dev/null -cmd ".load '$::env(VERSIONS)'" {*}$args}

# Import, and return the peak MiB if GNU time is there to tell.
proc import {args} {
  set command [list $::root/bindings/python/sqlite-versions import $::path {*}$args >/dev/null]
  if {![file executable /usr/bin/time]} {return [exec {*}$command]?}
  exec /usr/bin/time -o $::work/peak -f %M {*}$command
  expr {[lines_of $::work/peak] / 1024}
}

proc compare_import {title input theirs their_name} {
  set lines [lines_of $input]
  set tenth [write_repeated $::work/tenth $lines [expr {[llength $lines] / 10}] {set line}]
  file delete $::path
  set small [import $tenth]
  set ours [least {set large [import $input]} {file delete $::path}]
  puts [format "%s: %.2f s, %.2f times %s (%.2f s); peak %s MiB, and %s for a tenth" \
    $title $ours [expr {$ours / $theirs}] $their_name $theirs $large $small]
}

set csv [write_repeated $work/list.csv [lines_of $list] 1000000 {string map [list \t "-$round,"] $line}]
compare_import "import 1,000,000 CSV rows" $csv [least {
  shell $path "CREATE TEMP TABLE list (artifact, version)" ".import --csv --schema temp $csv list" \
    "INSERT OR IGNORE INTO version (artifact, version) SELECT * FROM list"
} {file delete $path; shell $path ".read '$root/sql/schema.sql'"}] "the shell's .import"

if {$osv ne ""} {
  set records [write_repeated $work/osv.jsonl [lines_of $osv] 100000 {regsub {"id": *"} $line "&$round-"}]
  compare_import "import 100,000 OSV records" $records [least {
    shell :memory: "CREATE TABLE record (json)" ".mode ascii" {.separator "\037" "\n"} ".import $records record" \
      "SELECT count(key), count(type), count(atom), count(parent) FROM record, json_tree(record.json)"
  }] "reading them into json_tree"

  sqlite3 db $path
  db enable_load_extension 1
  db eval {SELECT load_extension($env(VERSIONS))}
  import {*}$sboms
  lassign [time_report $root/sql/reports/vulnerable.sql] rows once
  db eval {
    INSERT INTO component SELECT value || sbom, name, purl, ecosystem, release, package, version, scheme, problem
      FROM component, json_each('[1, 2, 3, 4, 5, 6, 7, 8, 9]')}
  lassign [time_report $root/sql/reports/vulnerable.sql] more_rows tenfold
  puts [format "vulnerable.sql: %d rows in %.3f s; ten times the SBOMs, %d rows in %.1f times as long" \
    $rows $once $more_rows [expr {$tenfold / $once}]]
  db close
}
file delete -force $work
