samples VERSIBLE {
  version {crowded}
  range {comparisons_of VERSIBLE {= < <= > >=}}
  realistic {
    if {$share < 20} {return $three}
    if {$share < 30} {return $three-[pick {alpha beta}].$n}
    if {$share < 45} {return $three+build.[random 400]}
    return 0.[random 130].[skewed 8]+1.[expr {14 + [random 8]}]
  }
  long_ranges {>=N ,}
  benchmark {rows VERSIBLE range [0.20,3.0] collation 1.25 key 1.15}
}
