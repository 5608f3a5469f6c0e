samples NPM {
  version {semver_version 3}
  range {
    some {1 1 2 3} {
      if {[random 7]} {
        some {1 1 2} {string cat [pick {"" = < <= > >= >= ^ ^ ~ ~> "< "}] [term_version]} " "
      } else {
        string cat [term_version] " - " [term_version]
      }
    } " || "
  }
  realistic {realistic SEMVER}
  long_ranges {^N.1.0-a ||   >=N.1.0-a { }}
  benchmark {rows NPM range ^1.2.0 collation 1.15 key 1.15}
}
