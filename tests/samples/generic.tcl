samples GENERIC {
  version {
    set tail {-rc1 rc2 ~ ~rc1 b1 -b1 +b1 a k za p1 -1 _1 .0 -0 .Final -dev -SNAPSHOT -ce ..1}
    set numbers [string map [list . [pick {. . . _}]] [few_numbers {1 2 2 3 3}]]
    string cat [sometimes 5 {pick {v V}}] $numbers [sometimes 2 {jumble $tail 3}]
  }
  range {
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
  realistic {
    if {$share < 75} {return [pick {"" "" "" v}]$three}
    if {$share < 80} {return [string map {. _} $three]}
    if {$share < 88} {return $three.[skewed 200]}
    return [pick {"" v}]$three[pick {-rc rc -beta. beta p u -gke. +}]$n
  }
  long_ranges {!=N ,   N.x ||}
  benchmark {rows GENERIC range {>=1.2, <3} collation 1.3 key 1.2}
}
