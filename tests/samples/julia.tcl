samples JULIA {
  version {
    if {![random 12]} {return [few_numbers {2 3} {0 1 2}][pick {- + rc1 a.1 -a+}]}
    string cat [lindex [split [semver_version {2 3 3 3}] +] 0] \
      [sometimes 3 {pick {+0 +2 +10 +a +2.a}}]
  }
  range {
    some {1 1 2 3} {
      if {[random 6]} {
        set numbers [regsub {^0(\.0)*$} [few_numbers {1 2 3} {0 1 2}] 0.0.1]
        string cat [pick {"" "" ^ ~ = >= < "= " "\u2265 "}] $numbers
      } else {
        string cat [few_numbers {1 2 3} {0 1 2}] " - " [few_numbers {1 2 3} {0 1 2}]
      }
    } ", "
  }
  realistic {string cat $three [expr {$share < 85 ? "" : "+[skewed 4]"}]}
  long_ranges {~N.1 ,}
  benchmark {rows JULIA range {0.5, 1.2} collation 1.35 key 1.15}
}
