samples OSGI {
  version {
    string cat [few_numbers {1 2 3 3 3}] [sometimes 2 {pick {.0 .9 .10 .a .A .RC1 .v2020-1 ._ .-}}]
  }
  range {
    if {![random 5]} {return [native_version OSGI]}
    string cat [pick {[ (}] [native_version OSGI] , [native_version OSGI] [pick {] )}]
  }
  realistic {
    return $three[expr {$share < 30 ? "" : \
      ".v20[expr {10 + $n}]0[expr {101 + [random 800]}]-[random 2400]"}]
  }
  long_ranges {{[N.0.0,N.1.0)} ,}
  benchmark {rows OSGI range [1.2,3.0) collation 1.3 key 1.15}
}
