# Seeded randomness, and versions made from it. Call `seed N` first.

proc seed {number} {expr {srand($number)}}

# An integer from 0 up to, but not including, the limit.
proc random {limit} {expr {int(rand() * $limit)}}

proc pick {choices} {lindex $choices [random [llength $choices]]}

# Up to `most` fragments, run together.
proc jumble {fragments most} {
  set text ""
  for {set n [random $most]} {$n >= 0} {incr n -1} {append text [pick $fragments]}
  return $text
}

# Small numbers are the common ones, as in real catalogues.
proc skewed {limit} {expr {int($limit * rand() ** 4)}}

proc hex {length} {
  string range [format %07x%07x [random 0x10000000] [random 0x10000000]] 0 $length-1
}

# A version as publishers write them for a scheme. The shares of the shapes
# follow public catalogues.
proc realistic {scheme} {
  set two [skewed 30].[skewed 40]
  set three $two.[skewed 60]
  set n [expr {1 + [skewed 12]}]
  set share [random 100]
  switch $scheme {
    SLS {
      if {$share < 68} {return [skewed 12].[skewed 900].[skewed 3]}
      if {$share < 76} {return $three-rc$n}
      if {$share < 99} {return $three-[skewed 300]-g[hex 7]}
      return $three.dirty
    }
    VERSIBLE {
      if {$share < 20} {return $three}
      if {$share < 30} {return $three-[pick {alpha beta}].$n}
      if {$share < 45} {return $three+build.[random 400]}
      return 0.[random 130].[skewed 8]+1.[expr {14 + [random 8]}]
    }
    MCCORE {
      if {$share < 75} {return $two.[skewed 140]}
      if {$share < 88} {return $two}
      if {$share < 93} {return $three-pc}
      return $three[pick {.Final .GA .RELEASE .jre8 -alpha-1 .1}]
    }
  }
  if {$share < 70} {return $three}
  if {$share < 82} {return $two}
  if {$share < 84} {return $three.[skewed 20]}
  if {$share < 94} {return $three[pick {-beta. -M -RC -rc .CR -beta .alpha -b}]$n}
  if {$share < 97} {return $three[pick {-jakarta .Final -RELEASE -jre -SNAPSHOT}]}
  return [random 2000].v[string map {a a_ b b_} [hex 12]]
}
