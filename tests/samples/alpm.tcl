samples ALPM {
  version {
    set rest {.0 .1 _1 +1 ..1 ~a .a ..a a A b 0 1 10 rc1 .r1.gab}
    string cat [sometimes 7 {pick {0: 1: 2:}}] [sometimes 20 {pick {r v .}}] \
      [few_numbers {1 2 3}] [sometimes 2 {jumble $rest 3}] [sometimes 20 {pick {. +.}}] \
      [sometimes 2 {pick {-1 -1 -2 -10 -1.0 -1.1}}]
  }
  range {some {1 1 2} {string cat [pick {= < <= > >= >=}] [native_version ALPM]} " "}
  realistic {
    if {$share < 6} {return 1:$three-$n}
    if {$share < 14} {return $three.r$n.g[hex 7]-1}
    return $three-$n
  }
  long_ranges {>=N { }}
  benchmark {rows ALPM range {>=1.2 <=3.0} collation 1.35 key 1.3}
}
