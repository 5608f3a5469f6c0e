samples HEX {
  version {semver_version 3}
  range {
    some {1 1 2} {
      some {1 1 2} {
        if {[random 3]} {
          string cat [pick {"" == != < <= > >= >=}] " " [native_version HEX]
        } else {
          string cat "~> " [semver_version {2 3}]
        }
      } " and "
    } " or "
  }
  realistic {realistic SEMVER}
  long_ranges {{~> N.1} { or }}
  benchmark {rows HEX range {~> 1.2} collation 1.15 key 1.15}
}
