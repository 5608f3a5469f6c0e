samples RUBYGEMS {
  version {
    string cat [few_numbers {1 2 3 3 4}] \
      [sometimes 2 {jumble {.a .b .A .0 .0 .1 .rc1 .pre -1 -a .0a} 4}]
  }
  range {comparisons_of RUBYGEMS {= != < <= > >= ~> ~>}}
  realistic {return $three[expr {$share < 88 ? "" : "[pick {. .beta .rc}]$n"}]}
  long_ranges {{!= N} ,}
  benchmark {rows RUBYGEMS range {~> 1.2} collation 1.15 key 1.15}
}
