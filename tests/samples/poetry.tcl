samples POETRY {
  version {native_version PEP440}
  range {
    some {1 1 2} {
      some {1 1 2} {
        if {[random 5]} {
          string cat [pick {"" = == != < <= > >= >= ~= ^ ^ ~}] [native_version POETRY]
        } else {
          pick [list * [pick {"" == != >=}][few_numbers {1 2}].* [few_numbers 1].*.*]
        }
      } [pick {" " , ", "}]
    } [pick {" || " |}]
  }
  realistic {realistic PEP440}
  long_ranges {!=N.* ,   ^N.1 |}
  benchmark {rows PEP440 range ^1.2 collation 1.15 key 1.15}
}
