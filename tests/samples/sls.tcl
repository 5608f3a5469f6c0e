samples SLS {
  version {crowded}
  range {comparisons_of SLS {= < <= > >=}}
  realistic {
    if {$share < 68} {return [skewed 12].[skewed 900].[skewed 3]}
    if {$share < 76} {return $three-rc$n}
    if {$share < 99} {return $three-[skewed 300]-g[hex 7]}
    return $three.dirty
  }
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows SLS range 1.x.x collation 1.25 key 1.15}
}
