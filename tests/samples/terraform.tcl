samples TERRAFORM {
  version {semver_version {1 2 3 3 3}}
  range {
    some {1 1 2 3} {
      string cat [pick {"" = != < <= > >= >= ~> ~>}] [pick {"" " "}] [native_version TERRAFORM]
    } ", "
  }
  realistic {realistic SEMVER}
  long_ranges {{!= N.1.0} ,}
  benchmark {rows TERRAFORM range {~> 1.2} collation 1.15 key 1.15}
}
