samples CPAN {
  version {
    if {[random 3]} {
      set version [pick {0 1 1 2 ""}].[pick {0 1 10 100 9 01 001 001001 002 0011 0100}]
    } else {
      set version [pick {v v ""}][few_numbers {1 2 3 3 4} {0 0 1 1 2 10 100 01}]
    }
    string cat $version [sometimes 6 {pick {_0 _1 _01}}]
  }
  range {comparisons_of CPAN {"" == != < <= > >= >=}}
  realistic {
    if {$share < 10} {return v$three}
    format %d.%0*d%s [skewed 9] [pick {2 2 2 3 6}] [skewed 90] [sometimes 8 {format _%02d $n}]
  }
  long_ranges {{!= N} ,}
  benchmark {rows CPAN range {>= 1.2, < 3.0} collation 1.35 key 1.3}
}
