samples MCCORE {
  version {crowded}
  range {comparisons_of MCCORE {= < <= > >=}}
  realistic {
    if {$share < 75} {return $two.[skewed 140]}
    if {$share < 88} {return $two}
    if {$share < 93} {return $three-pc}
    return $three[pick {.Final .GA .RELEASE .jre8 -alpha-1 .1}]
  }
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows MCCORE range [1.2,3.0] collation 1.25 key 1.15}
}
