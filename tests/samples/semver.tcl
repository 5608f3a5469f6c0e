samples SEMVER {
  version {semver_version {1 2 3 3 3}}
  range {comparisons_of SEMVER {= < <= > >=}}
  realistic {string cat $three [expr {$share < 92 ? "" : "-[pick {alpha beta rc}].$n"}]}
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows NPM range {>=1.2, <=3.0} collation 1.15 key 1.15}
}
