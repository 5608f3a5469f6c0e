samples MAVEN {
  version {crowded}
  range {comparisons_of MAVEN {= < <= > >=}}
  realistic {
    if {$share < 70} {return $three}
    if {$share < 82} {return $two}
    if {$share < 84} {return $three.[skewed 20]}
    if {$share < 94} {return $three[pick {-beta. -M -RC -rc .CR -beta .alpha -b}]$n}
    if {$share < 97} {return $three[pick {-jakarta .Final -RELEASE -jre -SNAPSHOT}]}
    return [random 2000].v[string map {a a_ b b_} [hex 12]]
  }
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows MAVEN range [1.2,3.0] collation 1.15 key 1.15}
}
