# The test data of the schemes. Each has one file in samples/, from which the property tests, the
# oracles, the fuzzers and the benchmark all take it. It has these parts:
#
#   version      a script that gives a version, mostly a valid one. It draws from few numbers and
#                words, so that two versions often tie or nearly do
#   range        the same for a range in the notation of the scheme's own tool
#   realistic    a script that gives a version as publishers write them. See `realistic` below
#   long_ranges  pairs of a term, in which N is any number, and what joins many of those
#   benchmark    whose `rows` to sort, a `range`, and the targets for its `collation` and its `key`

proc samples {scheme parts} {
  foreach part {version range realistic long_ranges benchmark} {
    if {![dict exists $parts $part]} {error "the samples of $scheme lack the part $part"}
  }
  set ::samples($scheme) $parts
}

# A part of a scheme's samples. A user's scheme has those of MAVEN.
proc sample_part {scheme part} {
  dict get $::samples([expr {[info exists ::samples($scheme)] ? $scheme : "MAVEN"}]) $part
}

proc native_version {scheme} {eval [sample_part $scheme version]}
proc native_range {scheme} {eval [sample_part $scheme range]}

# The script may use two or three numbers, a small number n, and a share from 0 to 99 by which to
# choose a shape. The shares follow public catalogues.
proc realistic {scheme} {
  set two [skewed 30].[skewed 40]
  set three $two.[skewed 60]
  set n [expr {1 + [skewed 12]}]
  set share [random 100]
  eval [sample_part $scheme realistic]
}

# What those scripts share.

proc sometimes {one_in script} {if {![random $one_in]} {uplevel 1 $script}}

proc few_numbers {counts {numbers {0 0 1 1 2 10}}} {
  join [lmap _ [lrepeat [pick $counts] x] {pick $numbers}] .
}

proc some {count script joint} {
  set all {}
  for {set n [pick $count]} {$n > 0} {incr n -1} {lappend all [uplevel 1 $script]}
  join $all $joint
}

proc semver_version {counts} {
  string cat [few_numbers $counts {0 0 1 1 2 3}] \
    [sometimes 2 {string cat - [some {1 1 2} {pick {0 1 10 a b rc RC rc2 rc10 a-1 1a}} .]}] \
    [sometimes 9 {pick {+b +1.a}}]
}

# The version of a term of NPM or CARGO.
proc term_version {} {
  if {[random 2]} {return [few_numbers 3 {0 1 2}][sometimes 2 {pick {-0 -a -a.0 -b}}]}
  return [few_numbers {1 2} {0 1 2}][pick {"" "" .x .*}]
}

proc comparisons_of {scheme signs} {
  some {1 1 2} {string cat [pick $signs] " " [native_version $scheme]} ", "
}

foreach path [glob [file dirname [info script]]/samples/*.tcl] {source $path}
