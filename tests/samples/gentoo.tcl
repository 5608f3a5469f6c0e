samples GENTOO {
  version {
    string cat [few_numbers {1 2 2 3} {0 0 1 1 2 10 00 01 010}] [sometimes 6 {pick {a b}}] \
      [sometimes 3 {jumble {_alpha _pre1 _rc _rc0 _p _p1 _p01} 2}] \
      [sometimes 3 {pick {-r0 -r1 -r10}}]
  }
  range {
    some {1 1 2} {
      set version [native_version GENTOO]
      if {[random 5]} {string cat [pick {= < <= > >= ~}] $version} {string cat = $version *}
    } " "
  }
  realistic {
    return $three[sometimes 9 {string cat [pick {_p _pre _rc}] $n}][sometimes 5 {string cat -r $n}]
  }
  long_ranges {>=N { }}
  benchmark {rows GENTOO range =1* collation 1.35 key 1.3}
}
