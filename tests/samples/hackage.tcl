samples HACKAGE {
  version {string cat [few_numbers {1 2 2 3 3 4}] [sometimes 20 {pick {-a -1-b}}]}
  range {
    some {1 1 2} {
      some {1 1 2} {
        set list "{[some {1 2} {native_version HACKAGE} {, }]}"
        switch [random 12] {
          0 {string cat == [few_numbers {1 2 3}] .*}
          1 {string cat [pick {== ^>=}] " " $list}
          2 {string cat ([native_range HACKAGE])}
          3 {pick {-any -any -none}}
          default {string cat [pick {== < <= > >= >= ^>=}] [native_version HACKAGE]}
        }
      } " && "
    } " || "
  }
  realistic {pick [list $two $three $three $three.[skewed 9] $three.[skewed 9]]}
  long_ranges {^>=N.1 || {(<N || >N)} &&}
  benchmark {rows HACKAGE range {>=1.2 && <3} collation 1.35 key 1.3}
}
