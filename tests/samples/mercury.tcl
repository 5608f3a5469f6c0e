samples MERCURY {
  version {crowded}
  range {comparisons_of MERCURY {= < <= > >=}}
  realistic {realistic MAVEN}
  long_ranges {>=N ,}
  benchmark {rows MAVEN range [1.2,3.0] collation 1.15 key 1.15}
}
