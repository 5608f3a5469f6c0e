samples PUB {
  version {
    string cat [lindex [split [semver_version 3] +] 0] [sometimes 3 {pick {+0 +2 +10 +a +2.a +a-1}}]
  }
  range {
    if {![random 20]} {return any}
    if {![random 3]} {return [pick {^ ^ ""}][native_version PUB]}
    some {1 2 2 3} {string cat [pick {< < <= > >= >= "< "}] [native_version PUB]} \
      [pick {" " " " ""}]
  }
  realistic {string cat [realistic SEMVER] [expr {$share < 85 ? "" : "+$n"}]}
  long_ranges {>=N.1.0 {}}
  benchmark {rows PUB range ^1.2.0 collation 1.35 key 1.15}
}
