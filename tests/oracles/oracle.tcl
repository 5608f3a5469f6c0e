# Asking a real tool. Its program reads lines of `QUESTION<TAB>A<TAB>B`, and
# answers each on a line: `order` of two versions with -1, 0 or 1, and `match` of
# a range and a version with 1 or 0. It says `error` if the tool refuses either.
# Some also answer `print`, with a version as the tool spells it.

set oracles $root/tests/oracles

proc ask {command questions} {
  split [exec {*}$command << [join [lmap question $questions {join $question \t}] \n]\n] \n
}

proc our_answer {scheme kind a b} {
  set options [expr {$kind eq "all" ? "prereleases=all" : ""}]
  set a [literal $a]
  set b [literal $b]
  db onecolumn [expr {$kind eq "order"
    ? "SELECT ifnull(version_compare($a, $b, '$scheme'), 'error')"
    : "SELECT CASE WHEN version_range_error($a, '$scheme') IS NULL
        THEN ifnull(version_in_range($b, $a, '$scheme', '$options'), 'error') ELSE 'error' END"}]
}

# Now and then, put a stray character into a text.
proc mistyped {text} {
  if {[random 12]} {return $text}
  set at [random [string length $text]]
  return [string range $text 0 $at][pick {. - + _ ~ 0 v a :}][string range $text $at+1 end]
}

# `known` has the differences that the manual lists: names, and conditions on the other
# arguments. Give the name of the first that holds, or an empty text.
proc known_difference {known kind a b ours theirs} {
  foreach {name condition} $known {
    if {[expr $condition]} {return $name}
  }
}

# Hold a scheme to its tool, but for the known differences.
proc do_oracle_tests {scheme command kinds known {count 20000}} {
  set questions {}
  foreach kind $kinds {
    for {set i 0} {$i < $count} {incr i} {
      set a [if {$kind eq "order"} {mistyped [native_version $scheme]} {native_range $scheme}]
      lappend questions [list $kind $a [native_version $scheme]]
    }
  }
  set counts {}
  set unexplained {}
  foreach question $questions theirs [ask $command $questions] {
    lassign $question kind a b
    set ours [our_answer $scheme $kind $a $b]
    set verdict agree
    if {$ours ne $theirs} {set verdict [known_difference $known $kind $a $b $ours $theirs]}
    if {$verdict eq ""} {lappend unexplained [list {*}$question ours $ours theirs $theirs]}
    dict incr counts $verdict
    dict incr agreed [expr {$verdict eq "agree" ? "$kind $ours" : ""}]
  }
  puts "$scheme: $counts"
  do_test "$scheme differs only as the manual says" {join [lrange $unexplained 0 19] \n} {}
  foreach kind $kinds {
    foreach answer {0 1} {
      do_test "$scheme often agrees on $kind $answer" {expr {[dict get $agreed "$kind $answer"] > 0}} 1
    }
  }
}
