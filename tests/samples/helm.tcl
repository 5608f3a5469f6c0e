# The version of a term, which may be partial and still have a pre-release.
proc helm_term_version {} {
  if {![random 20]} {return *}
  if {![random 5]} {return [few_numbers {1 2} {0 1 2}][pick {.x .* .x-0}]}
  return [few_numbers {1 2 3 3} {0 1 2}][sometimes 3 {pick {-0 -a -a.0}}][sometimes 30 {pick +b}]
}

samples HELM {
  version {string cat [sometimes 5 {pick v}] [semver_version {2 3 3 3}]}
  range {
    some {1 1 2} {
      if {[random 7]} {
        some {1 1 2} {
          string cat [pick {"" = != < <= =< > >= >= => ^ ^ ~ ~> "< "}] [helm_term_version]
        } [pick {" " , ", "}]
      } else {
        string cat [helm_term_version] " - " [helm_term_version]
      }
    } " || "
  }
  realistic {realistic SEMVER}
  long_ranges {!=N.1.0-a ,   ^N.1-0 ||}
  benchmark {rows HELM range {>=1.2-0 <3.0} collation 1.15 key 1.15}
}
