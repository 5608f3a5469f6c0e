samples ALPINE {
  version {
    string cat [few_numbers {1 2 2 3} {0 0 1 1 2 10 00 01 010}] \
      [sometimes 6 {pick {a b p2 p2.01}}] \
      [sometimes 3 {jumble {_alpha _pre1 _rc _rc0 _git20 _p _p1} 2}] \
        [sometimes 9 {pick {~a ~10 ~9}}] \
      [sometimes 2 {pick {-r0 -r1 -r10}}]
  }
  range {comparisons_of ALPINE {= < <= > >= ~ >~ <~}}
  realistic {return $three[expr {$share < 95 ? "" : "[pick {_rc _p _git}]$n"}]-r[skewed 9]}
  long_ranges {>=N { }}
  benchmark {rows ALPINE range ~1 collation 1.15 key 1.15}
}
