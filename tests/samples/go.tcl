samples GO {
  version {string cat v [semver_version {2 3 3 3}]}
  range {comparisons_of GO {= < <= > >=}}
  realistic {
    if {$share >= 15} {return v[realistic SEMVER]}
    return v0.0.0-20[expr {16 + $n}]0$n[expr {10000000 + [random 18000000]}]-[hex 12]
  }
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows GO range {>=v1.2.0, <v3.0.0} collation 1.15 key 1.15}
}
