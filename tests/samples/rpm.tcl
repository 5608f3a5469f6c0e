samples RPM {
  version {
    set rest {. .0 .1 _ + ~ ^ a A b 0 1 10 ~rc1 .el9 ^git1}
    string cat [sometimes 7 {pick {0: 1: 2:}}] [few_numbers {1 2 3}] \
      [sometimes 2 {jumble $rest 3}] \
      [sometimes 2 {string cat - [jumble $rest 3]}]
  }
  range {comparisons_of RPM {= < <= > >=}}
  realistic {return [expr {$share < 7 ? "1:" : ""}]$three-$n[pick {"" "" .el9 .el8_10}]}
  long_ranges {{>= N} ,}
  benchmark {rows RPM range {>= 1.2, <= 3.0} collation 1.15 key 1.15}
}
