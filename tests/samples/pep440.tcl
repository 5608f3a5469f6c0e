samples PEP440 {
  version {
    string cat [sometimes 9 {pick {v 1! 0!}}] [few_numbers {1 2 2 3 4}] \
      [sometimes 3 {pick {a a1 b0 .beta.2 rc1 -RC2 c1 pre}}] \
        [sometimes 4 {pick {.post0 .post1 -1 r _rev2}}] \
      [sometimes 4 {pick {.dev0 dev1 -DEV}}] [sometimes 6 {pick {+a +1 +A.0 +1a +a_10 +a-2}}]
  }
  range {
    some {1 1 2} {
      if {[random 5]} {
        string cat [pick {== != < <= > >= >= ~= ===}] " " [native_version PEP440]
      } else {
        string cat [pick {== !=}] [few_numbers {1 2}] .*
      }
    } ", "
  }
  realistic {
    return [expr {$share < 20 ? $two : $three}][expr \
      {$share < 90 ? "" : "[pick {a b rc .post .dev}]$n"}]
  }
  long_ranges {!=N.* ,}
  benchmark {rows PEP440 range ~=1.2 collation 1.15 key 1.15}
}
