samples DEBIAN {
  version {
    set rest {. .0 .1 ~ ~ + +b1 a A z 0 1 10 ~rc1 .a}
    string cat [sometimes 7 {pick {0: 1: 2:}}] [few_numbers {1 2 3}] \
      [sometimes 2 {jumble $rest 3}] \
      [sometimes 12 {pick {-1 -a :1}}] [sometimes 2 {string cat - [jumble $rest 3]}]
  }
  range {comparisons_of DEBIAN {= << <= >> >=}}
  realistic {
    return [expr {$share < 7 ? "1:" : ""}]$three[pick {"" "" "" +dfsg ~rc1}]-$n[pick \
      {"" "" "" +b1 +deb12u1}]
  }
  long_ranges {{(>= N)} ,}
  benchmark {rows DEBIAN range {(>= 1.2), (<< 3.0)} collation 1.15 key 1.15}
}
