samples CRAN {
  version {
    string cat [few_numbers {2 2 3} {0 0 1 1 2 10 01}] [sometimes 2 {jumble {-0 -1 -10 .9000} 2}]
  }
  range {some {1 1 2} {string cat "([pick {== != < <= > >= >=}] [native_version CRAN])"} ", "}
  realistic {pick [list $three $three $two-$n $two-$n $two]}
  long_ranges {{(!= N.1)} ,}
  benchmark {rows CRAN range {(>= 1.2), (< 3.0)} collation 1.35 key 1.3}
}
