samples COMPOSER {
  version {
    if {![random 15]} {return [pick {dev-main dev-a/b DEV-main master 1.x-dev 1.0.*-dev \
      v2.1.X.x-dev}]}
    string cat [sometimes 5 {pick {v V}}] [few_numbers {1 2 3 3 4} {0 0 1 1 2 3}] \
      [sometimes 2 {pick {-dev .dev -a -alpha1 b2 -beta.2.1 _b-dev -RC1 -rc1-dev -p -p1 -patch10 \
        pl2 -stable}}] [sometimes 12 {pick {+b +1.a}}]
  }
  range {
    some {1 1 1 2} {
      some {1 1 2} {
        switch [random 8] {
          0 {string cat [few_numbers {1 2 3} {0 1 2}] [pick {.* .x .*.*}]}
          1 {string cat [native_version COMPOSER] " - " [native_version COMPOSER]}
          default {string cat [pick {"" = != < <= > >= >= ^ ^ ~ ~ "< "}] \
            [native_version COMPOSER] [sometimes 12 {pick {@dev @beta @stable}}]}
        }
      } [pick {" " , ", "}]
    } [pick {" || " |}]
  }
  realistic {
    return [expr {$share < 4 ? "dev-main" : \
      "[pick {"" v}]$three[expr {$share < 92 ? "" : "-[pick {beta RC p}]$n"}]"}]
  }
  long_ranges {!=N ,   ~N.1.0 ||}
  benchmark {rows COMPOSER range ^1.2 collation 1.3 key 1.15}
}
