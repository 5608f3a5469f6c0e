# A test harness in the manner of SQLite's own. Each test file starts with a new
# in-memory connection, `db`, that has the extension loaded.
#
# Tcl binds a value that has been used as a number as a number, so versions go
# into SQL through `literal` or `fill`.

if {[catch {package require sqlite3}]} {
  puts stderr "The tests need Tcl's sqlite3 package (Debian: libsqlite3-tcl)."
  exit 1
}

set root [file dirname [file dirname [file normalize [info script]]]]
set library [file normalize $env(VERSIONS)]
set scratch [file normalize out/scratch-[pid]]
set passed 0
set failed 0
set skipped 0
source $root/tests/random.tcl
source $root/tests/samples.tcl
source $root/tests/random_sets.tcl

# The programs that tests run are no part of the make that runs the tests.
unset -nocomplain env(MAKEFLAGS) env(MFLAGS) env(MAKELEVEL)

proc open_db {name {path :memory:}} {
  sqlite3 $name $path
  $name nullvalue NULL
  $name enable_load_extension 1
  $name eval {SELECT load_extension($::library)}
  # The oldest SQLite that we run on lacks these two.
  if {[package vcompare [$name onecolumn {SELECT sqlite_version()}] 3.35] < 0} {
    $name function sign -deterministic {apply {n {expr {($n > 0) - ($n < 0)}}}}
    $name function iif -deterministic {apply {{if then else} {if {$if} {set then} {set else}}}}
  }
}

proc reset_db {{path :memory:}} {
  catch {db close}
  open_db db $path
}

proc record {name ok expected got} {
  if {$ok} {incr ::passed; return}
  incr ::failed
  puts "FAILED $name\n  expected: $expected\n  got:      [string range $got 0 999]"
  if {$::drew_at_random} {puts "  seed:     $::current_seed. To run it again: make test SEED=$::current_seed TESTS=$::current_file"}
}

# Say that a check was not made, and why.
proc skip {name reason} {
  incr ::skipped
  puts "SKIPPED $name: $reason"
}

proc sqlite_is_at_least {release} {
  expr {[package vcompare [db onecolumn {SELECT sqlite_version()}] $release] >= 0}
}

# Was the library built with the catalogue?
proc has_catalogue {} {
  db exists {SELECT 1 FROM pragma_module_list WHERE name = 'version_osv'}
}

# The script must give the expected list.
proc do_test {name script expected} {
  set threw [catch {uplevel 1 $script} got]
  set same [expr {$got eq $expected || ([string is list $got] && [list {*}$got] eq [list {*}$expected])}]
  record $name [expr {!$threw && $same}] $expected $got
}

proc do_execsql_test {name sql {expected {}}} {
  uplevel 1 [list do_test $name [list db eval $sql] $expected]
}

# A property holds if a query for what breaks it finds nothing. The input is what
# the query was made from, for the message.
proc do_property_test {property input counterexamples} {
  set threw [catch {uplevel 1 [list db eval "SELECT * FROM ($counterexamples) LIMIT 3"]} got]
  record "the property that $property\n  input:    $input" [expr {!$threw && $got eq ""}] "no counterexample" $got
}

# The script must fail, with a message that holds the text.
proc do_catch_test {name script text} {
  set threw [catch {uplevel 1 $script} got]
  record $name [expr {$threw && [string first $text $got] >= 0}] "an error with: $text" $got
}

proc do_catchsql_test {name sql text} {
  uplevel 1 [list do_catch_test $name [list db eval $sql] $text]
}

proc table_lines {table} {split [regsub -all {\n\s*(=>|!!) } [string trim $table] { \1 }] \n}

# Lines of `EXPRESSION => VALUE`, with the value as quote() prints it, or of
# `EXPRESSION !! TEXT`, for an error that holds the text. The sign may start a new line.
proc do_value_tests {name table} {
  foreach line [table_lines $table] {
    if {$line eq ""} continue
    if {![regexp {^\s*(.*\S)\s+(=>|!!) (.*)$} $line -> sql sign expected]} {
      error "cannot read the test: $line"
    }
    if {$sign eq "!!"} {
      do_catchsql_test "$name: $sql" "SELECT ($sql)" $expected
    } else {
      set threw [catch {db onecolumn "SELECT quote(($sql))"} got]
      record "$name: $sql" [expr {!$threw && $got eq $expected}] $expected $got
    }
  }
}

proc literal {text} {return '[string map {' ''} $text]'}

# Make a table with one TEXT column, v, from strings of bytes.
proc fill {table values} {
  db eval "DROP TABLE IF EXISTS $table; CREATE TABLE ${table}(v TEXT)"
  db transaction {
    foreach value $values {
      set bytes [binary format a* $value]
      db eval "INSERT INTO $table VALUES (CAST(@bytes AS TEXT))"
    }
  }
}

# Each line is a chain such as `a < b = c`. Every pair in it must agree with it,
# both ways round, by the collation, by version_compare and by version_key.
proc do_order_tests {scheme chains} {
  foreach chain [split [string trim $chains] \n] {
    set rank 0
    set rows [lmap {sign version} [list = {*}[split [string trim $chain]]] {
      format "(%d, %s)" [incr rank [dict get {< 1 = 0} $sign]] [literal $version]
    }]
    do_execsql_test "$scheme:$chain" "
      WITH t(rank, v) AS (VALUES [join $rows ,]),
           k AS (SELECT *, version_key(v, '$scheme') AS key FROM t)
      SELECT a.v, b.v FROM k a, k b WHERE sign(a.rank - b.rank) * 3 IS NOT
          (a.v COLLATE $scheme > b.v) - (a.v COLLATE $scheme < b.v)
        + (a.key > b.key) - (a.key < b.key) + version_compare(a.v, b.v, '$scheme')
        OR (a.rank = b.rank AND (a.key <> b.key OR a.v COLLATE $scheme <> b.v))"
  }
}

# Lines of `RANGE : VERSIONS IN IT : VERSIONS NOT IN IT`.
proc do_range_tests {scheme table {options ""}} {
  foreach line [split [string trim $table] \n] {
    lassign [lmap field [split [regsub -all { :(?= |$)} $line \x01] \x01] {string trim $field}] range inside outside
    set accepted {}
    do_test "$scheme $options: $range" {
      foreach version [concat $inside $outside] {
        set in [db onecolumn "SELECT version_in_range([literal $version], [literal $range], '$scheme', '$options')"]
        if {$in} {lappend accepted $version}
      }
      set accepted
    } $inside
  }
}

# Run a script in the sqlite3 shell with the extension loaded.
proc shell {path script {wrapper {}}} {
  exec {*}$wrapper $::env(SQLITE3) -bail -init /dev/null -cmd ".load '$::library'" $path << $script
}

proc slurp {path} {
  set file [open $path]
  fconfigure $file -encoding utf-8
  set text [read $file]
  close $file
  return $text
}

proc write_bytes {path bytes} {
  set file [open $path wb]
  puts -nonewline $file $bytes
  close $file
  return $path
}

proc run_files {paths} {
  file mkdir $::scratch
  foreach path $paths {
    reset_db
    set ::current_file $path
    seed [expr {[info exists ::env(SEED)] ? $::env(SEED) : 1}]
    if {[catch {uplevel #0 [list source -encoding utf-8 $path]}]} {
      record [file tail $path] 0 "to run to its end" $::errorInfo
    }
  }
  db close
  file delete -force $::scratch
  puts "$::passed passed, $::failed failed[if {$::skipped} {string cat ", $::skipped skipped"}]"
  exit [expr {$::failed > 0 || $::passed == 0}]
}

run_files $argv
