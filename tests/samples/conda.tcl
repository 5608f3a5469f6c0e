samples CONDA {
  version {
    set rest {.0 .1 _1 _0 a a1 b0 rc1 RC .dev0 dev .post1 post .a k 1}
    set version [string cat [sometimes 12 {pick {0! 1!}}] [few_numbers {1 2 2 3}] \
      [sometimes 2 {jumble $rest 2}] [sometimes 12 {pick {_ ._ __}}] \
      [sometimes 8 {pick {+0 +1 +a +0.a +0_1 +post +dev}}]]
    if {[random 12]} {return $version} {string map {_ -} $version}
  }
  range {
    some {1 1 2} {
      some {1 1 2} {
        set version [native_version CONDA]
        switch [random 8] {
          0 {string cat [pick {"" = == != >= <}] $version .*}
          1 {string cat [pick {"" = == !=}] [few_numbers {1 2}] .*}
          2 {string cat ([native_range CONDA])}
          default {string cat [pick {"" = == != < <= > >= >= ~=}] $version}
        }
      } ,
    } |
  }
  realistic {
    if {$share < 85} {return $three}
    if {$share < 95} {return ${two}_$n}
    return $three[pick {.post a b rc}]$n
  }
  long_ranges {N.1.* | !=N.* ,}
  benchmark {rows CONDA range >=1.2,<3.0a0 collation 1.35 key 1.3}
}
