samples CARGO {
  version {semver_version 3}
  range {some {1 1 2 3} {string cat [pick {"" = < <= > >= >= ^ ~ ">= "}] [term_version]} ", "}
  realistic {realistic SEMVER}
  long_ranges {{>=N.1, <=N.1.0-a} ,}
  benchmark {rows CARGO range 0.3.1 collation 1.15 key 1.15}
}
