# Giving a real tool what version_range_format writes, and holding its answers to the rule in
# docs/writing.md. The sets are generated. If DATA names a folder of real ranges, some are real.

source $root/tests/oracles/oracle.tcl

# Each case is a list of a range, as SQL, and whether it is in the tool's own notation.
proc generated_cases {scheme count} {
  set cases {}
  for {set i 0} {$i < $count} {incr i} {
    lassign [list [random_set_sql $scheme] [random_set_sql $scheme]] a b
    set operation version_set_[pick {intersect intersect union subtract}]
    lappend cases [list "version_set($a, '$scheme')" 0] [list "${operation}($a, $b, '$scheme')" 0]
    lappend cases [list [literal [native_range $scheme]] 1]
  }
  return $cases
}

proc real_cases {scheme count} {
  if {![info exists ::env(DATA)]} {return {}}
  set name [string tolower $scheme]-ranges.txt
  set cases {}
  foreach path [glob -nocomplain $::env(DATA)/$name $::env(DATA)/ecosystems/$name] {
    set file [open $path]
    set ranges [split [string trim [read $file]] \n]
    close $file
    for {set i 0} {$i < $count} {incr i} {
      lassign [list [literal [pick $ranges]] [literal [pick $ranges]]] a b
      set operation version_set_[pick {intersect subtract}]
      lappend cases [list $a 1] [list "${operation}($a, $b, '$scheme', 'invalid=null')" 0]
    }
  }
  return $cases
}

# Versions that the tool accepts: those that a text names, their neighbours, and some others.
proc versions_to_try {scheme text} {
  set versions [lmap _ {1 2 3 4 5 6} {native_version $scheme}]
  set ending [pick {-alpha -0 .dev0 .a ~ -dev -SNAPSHOT -rc1 rc1 .post1 -1 +a .0 .1}]
  foreach named [lrange [regexp -all -inline {[0-9][-0-9A-Za-z.:!+~_]*} $text] 0 5] {
    regexp {^[0-9]+(\.[0-9]+)*} $named numbers
    lappend versions $named $numbers $numbers.0 $numbers.0.0 $numbers$ending $numbers.0$ending
    foreach part {major minor patch} {
      set next [db onecolumn {SELECT version_bump($named || '', $part, $scheme)}]
      lappend versions $next $next$ending
    }
  }
  lmap version [lsort -unique $versions] {
    set sql {SELECT version_strict($version || '', $scheme)
                AND version_quality($version || '', $scheme) IS NOT NULL}
    if {![db onecolumn $sql]} continue
    set version
  }
}

# Say why a tool's answer about a version is right, or give an empty text.
proc judge_answer {scheme case version theirs} {
  lassign $case set is_native
  lassign [db eval "
    SELECT version_in_range(v, s), [is_plain_sql v], [cannot_be_left_out_sql $scheme s v]
      FROM (SELECT [literal $version] AS v, [literal $set] AS s)"] in_set is_plain is_excused
  if {$theirs eq $in_set} {return "agree $in_set"}
  if {$theirs eq "error" || $is_plain || $is_native} {return ""}
  expr {$in_set ? "narrower" : $is_excused ? "cannot-be-left-out" : ""}
}

# `known` has the tool's differences from us, as in do_oracle_tests: $a is the text, and $b the
# version.
proc do_writer_tests {scheme command {known {}} {count 250}} {
  fill_versions $scheme 200 0
  set questions {}
  set cases {}
  foreach case [concat [generated_cases $scheme $count] [real_cases $scheme $count]] {
    lassign $case range is_native
    db eval "SELECT version_set($range, '$scheme', 'invalid=null') AS 'set',
               version_range_format($range, 'native', '$scheme', 'invalid=null') AS text" break
    if {$text eq "NULL"} continue
    # Brackets are the notation of only some tools.
    if {[regexp {^'[[(]} $range] && ![regexp {^[[(]} $text]} {set is_native 0}
    foreach version [versions_to_try $scheme $text] {
      lappend questions [list match $text $version]
      lappend cases [list $set $is_native]
    }
  }
  set counts {"agree 0" 0 "agree 1" 0}
  set unexplained {}
  foreach question $questions case $cases theirs [ask $command $questions] {
    lassign $question kind a b
    set verdict [judge_answer $scheme $case $b $theirs]
    if {$verdict eq ""} {set verdict [known_difference $known $kind $a $b {} $theirs]}
    if {$verdict eq ""} {lappend unexplained [list {*}$case text $a version $b theirs $theirs]}
    dict incr counts $verdict
  }
  puts "$scheme written: $counts"
  do_test "$scheme's tool reads what we write" {join [lrange $unexplained 0 9] \n} {}
  do_test "$scheme's tool often admits and often refuses" {
    expr {min([dict get $counts "agree 0"], [dict get $counts "agree 1"]) > $count}
  } 1
}

# version_strict says whether the tool takes a version, and version_normalize prints it as the
# tool does, if `kinds` has `print`.
proc do_spelling_tests {scheme command kinds {known {}}} {
  set questions {}
  foreach kind $kinds {
    foreach _ [lrepeat 2000 x] {
      set version [mistyped [mistyped [mistyped [native_version $scheme]]]]
      if {[db onecolumn {SELECT version_valid($version || '', $scheme)}]} {
        lappend questions [list $kind $version $version]
      }
    }
  }
  set unexplained {}
  foreach question $questions theirs [ask $command $questions] {
    lassign $question kind a b
    set ours [db onecolumn {
      SELECT CASE WHEN NOT version_strict($a || '', $scheme) THEN 'error'
                  WHEN $kind = 'print' THEN version_normalize($a || '', $scheme) ELSE '0' END}]
    if {$ours ne $theirs && [known_difference $known $kind $a $b $ours $theirs] eq ""} {
      lappend unexplained [list $kind $a ours $ours theirs $theirs]
    }
  }
  do_test "$scheme's tool spells versions as we say" {join [lrange $unexplained 0 9] \n} {}
  do_test "$scheme's tool was asked about many spellings" {expr {[llength $questions] > 1000}} 1
}
