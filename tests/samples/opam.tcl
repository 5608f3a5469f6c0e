samples OPAM {
  version {
    set rest {.0 .1 ~ ~beta1 + +a _ _1 - -0 -1 a A 0 1 .}
    string cat [sometimes 9 {pick {v v ~ - dev}}] [few_numbers {1 2 3}] \
      [sometimes 2 {jumble $rest 3}]
  }
  range {
    some {1 1 2} {
      some {1 1 2} {
        if {![random 9]} {
          string cat [pick {"" !}] ([native_range OPAM])
        } else {
          string cat [pick {= != < <= > >= >= "! <"}] " \"[native_version OPAM]\""
        }
      } " & "
    } " | "
  }
  realistic {
    if {$share < 5} {return v$three}
    return $three[sometimes 6 {string cat [pick {- + ~beta ~rc}] $n}]
  }
  long_ranges {{= "N"} | {!(= "N")} &}
  benchmark {rows OPAM range {>= "1.2" & < "3~"} collation 1.35 key 1.3}
}
