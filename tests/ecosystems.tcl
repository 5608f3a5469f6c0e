# Seeded versions and ranges of the package managers. They are drawn from few
# numbers and words, so that they often tie or nearly do.

proc sometimes {one_in script} {if {![random $one_in]} {uplevel 1 $script}}

proc few_numbers {counts {numbers {0 0 1 1 2 10}}} {
  join [lmap _ [lrepeat [pick $counts] x] {pick $numbers}] .
}

proc some {count script joint} {
  set all {}
  for {set n [pick $count]} {$n > 0} {incr n -1} {lappend all [uplevel 1 $script]}
  join $all $joint
}

# Mostly a valid version of the scheme.
proc native_version {scheme} {
  switch $scheme {
    SEMVER - NPM - CARGO - GO - NUGET {
      set counts [dict get {SEMVER {1 2 3 3 3} NPM 3 CARGO 3 GO {2 3 3 3} NUGET {1 2 3 3 4}} $scheme]
      string cat [expr {$scheme eq "GO" ? "v" : ""}] [few_numbers $counts {0 0 1 1 2 3}] \
        [sometimes 2 {string cat - [some {1 1 2} {pick {0 1 10 a b rc RC rc2 rc10 a-1 1a}} .]}] \
        [sometimes 9 {pick {+b +1.a}}]
    }
    PEP440 {
      string cat [sometimes 9 {pick {v 1! 0!}}] [few_numbers {1 2 2 3 4}] \
        [sometimes 3 {pick {a a1 b0 .beta.2 rc1 -RC2 c1 pre}}] [sometimes 4 {pick {.post0 .post1 -1 r _rev2}}] \
        [sometimes 4 {pick {.dev0 dev1 -DEV}}] [sometimes 6 {pick {+a +1 +A.0 +1a +a_10 +a-2}}]
    }
    RUBYGEMS {
      string cat [few_numbers {1 2 3 3 4}] [sometimes 2 {jumble {.a .b .A .0 .0 .1 .rc1 .pre -1 -a .0a} 4}]
    }
    DEBIAN {
      set rest {. .0 .1 ~ ~ + +b1 a A z 0 1 10 ~rc1 .a}
      string cat [sometimes 7 {pick {0: 1: 2:}}] [few_numbers {1 2 3}] [sometimes 2 {jumble $rest 3}] \
        [sometimes 12 {pick {-1 -a :1}}] [sometimes 2 {string cat - [jumble $rest 3]}]
    }
    RPM {
      set rest {. .0 .1 _ + ~ ^ a A b 0 1 10 ~rc1 .el9 ^git1}
      string cat [sometimes 7 {pick {0: 1: 2:}}] [few_numbers {1 2 3}] [sometimes 2 {jumble $rest 3}] \
        [sometimes 2 {string cat - [jumble $rest 3]}]
    }
    ALPINE {
      string cat [few_numbers {1 2 2 3} {0 0 1 1 2 10 00 01 010}] [sometimes 6 {pick {a b p2 p2.01}}] \
        [sometimes 3 {jumble {_alpha _pre1 _rc _rc0 _git20 _p _p1} 2}] [sometimes 9 {pick {~a ~10 ~9}}] \
        [sometimes 2 {pick {-r0 -r1 -r10}}]
    }
    COMPOSER {
      if {![random 15]} {return [pick {dev-main dev-a/b DEV-main master 1.x-dev 1.0.*-dev v2.1.X.x-dev}]}
      string cat [sometimes 5 {pick {v V}}] [few_numbers {1 2 3 3 4} {0 0 1 1 2 3}] \
        [sometimes 2 {pick {-dev .dev -a -alpha1 b2 -beta.2.1 _b-dev -RC1 -rc1-dev -p -p1 -patch10 pl2 -stable}}] [sometimes 12 {pick {+b +1.a}}]
    }
    OSGI {string cat [few_numbers {1 2 3 3 3}] [sometimes 2 {pick {.0 .9 .10 .a .A .RC1 .v2020-1 ._ .-}}]}
    GENERIC {
      set tail {-rc1 rc2 ~ ~rc1 b1 -b1 +b1 a k za p1 -1 _1 .0 -0 .Final -dev -SNAPSHOT -ce ..1}
      set numbers [string map [list . [pick {. . . _}]] [few_numbers {1 2 2 3 3}]]
      string cat [sometimes 5 {pick {v V}}] $numbers [sometimes 2 {jumble $tail 3}]
    }
    GRADLE {
      set tail {-rc -RC1 .rc1 -dev -SNAPSHOT .Final -ga -sp1 -jre -Z a -1 _1 +0 .0 -}
      string cat [few_numbers {1 2 2 3 3}] [sometimes 2 {jumble $tail 3}]
    }
    default crowded
  }
}

# The version of a term of NPM or CARGO.
proc term_version {} {
  if {[random 2]} {return [few_numbers 3 {0 1 2}][sometimes 2 {pick {-0 -a -a.0 -b}}]}
  return [few_numbers {1 2} {0 1 2}][pick {"" "" .x .*}]
}

# Mostly a valid selector of Gradle's: an interval, a prefix or a version.
proc gradle_selector {} {
  set version [native_version GRADLE]
  switch [random 6] {
    0 {return $version}
    1 {return [few_numbers {1 2}].+}
    2 {return [string range $version 0 [random [string length $version]]]+}
    3 {return (,$version[pick {] ) [}]}
  }
  set upper [expr {[random 5] ? "[native_version GRADLE][pick {] ) ) [}]" : ")"}]
  return [pick {[ [ ( ]}]$version,$upper
}

# Mostly a valid range, in the notation of the scheme's own tool.
proc native_range {scheme} {
  switch $scheme {
    NPM {
      some {1 1 2 3} {
        if {[random 7]} {
          some {1 1 2} {string cat [pick {"" = < <= > >= >= ^ ^ ~ ~> "< "}] [term_version]} " "
        } else {
          string cat [term_version] " - " [term_version]
        }
      } " || "
    }
    CARGO {some {1 1 2 3} {string cat [pick {"" = < <= > >= >= ^ ~ ">= "}] [term_version]} ", "}
    NUGET {
      if {[random 2]} {return [pick {"" * 1.* 0.1.* 1.0.1.* 1.* 1.1 1.1.1}][pick {"" "" -* -rc* -a.*}]}
      string cat [pick {[ (}] [native_version NUGET] , [sometimes 2 {native_version NUGET}] [pick {] )}]
    }
    COMPOSER {
      some {1 1 1 2} {
        some {1 1 2} {
          switch [random 8] {
            0 {string cat [few_numbers {1 2 3} {0 1 2}] [pick {.* .x .*.*}]}
            1 {string cat [native_version COMPOSER] " - " [native_version COMPOSER]}
            default {string cat [pick {"" = != < <= > >= >= ^ ^ ~ ~ "< "}] [native_version COMPOSER] [sometimes 12 {pick {@dev @beta @stable}}]}
          }
        } [pick {" " , ", "}]
      } [pick {" || " |}]
    }
    OSGI {
      if {![random 5]} {return [native_version OSGI]}
      string cat [pick {[ (}] [native_version OSGI] , [native_version OSGI] [pick {] )}]
    }
    GENERIC {
      some {1 1 2} {
        some {1 1 2} {
          if {[random 4]} {
            string cat [pick {== != < <= > >= >=}] [native_version GENERIC]
          } else {
            string cat [pick {== !=}] [few_numbers {1 2}] [pick {.x .*}]
          }
        } ", "
      } " || "
    }
    GRADLE {some {1 1 1 2} {string cat [gradle_selector] [sometimes 9 {pick {!! !!1.0}}]} " || "}
    default {
      set signs [dict get {
        PEP440 {== != < <= > >= >= ~= ===}   RUBYGEMS {= != < <= > >= ~> ~>}   DEBIAN {= << <= >> >=}
        RPM {= < <= > >=}   ALPINE {= < <= > >= ~ >~ <~}   "" {= < <= > >=}
      } [expr {$scheme in {PEP440 RUBYGEMS DEBIAN RPM ALPINE} ? $scheme : ""}]]
      some {1 1 2} {
        expr {$scheme eq "PEP440" && ![random 5] ? "[pick {== !=}][few_numbers {1 2}].*"
                                                 : "[pick $signs] [native_version $scheme]"}
      } ", "
    }
  }
}
