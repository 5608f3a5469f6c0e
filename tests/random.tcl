# Seeded randomness, and versions made from it. Call `seed N` first.

proc seed {number} {
  set ::current_seed $number
  set ::drew_at_random 0
  expr {srand($number)}
}

# How many random inputs to draw: the count, or the percentage of it that EFFORT gives.
proc effort {count} {
  set percent [expr {[info exists ::env(EFFORT)] ? $::env(EFFORT) : 100}]
  expr {($count * $percent + 99) / 100}
}

# Define some random schemes on `db`.
proc define_random_schemes {count} {
  for {set i 0} {$i < $count} {incr i} {
    db eval "SELECT version_define_scheme('random$i', [literal [random_definition]])"
  }
}

# A scheme's name, and its definition if it has one.
proc describe_scheme {scheme} {
  db onecolumn {SELECT name || ifnull(' ' || definition, '') FROM version_schemes WHERE name = $scheme}
}

# An integer from 0 up to, but not including, the limit.
proc random {limit} {
  set ::drew_at_random 1
  expr {int(rand() * $limit)}
}

proc pick {choices} {lindex $choices [random [llength $choices]]}

# Up to `most` fragments, run together.
proc jumble {fragments most} {
  set text ""
  for {set n [random $most]} {$n >= 0} {incr n -1} {append text [pick $fragments]}
  return $text
}

# Small numbers are the common ones, as in real catalogues.
proc skewed {limit} {expr {int($limit * rand() ** 3)}}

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
    SEMVER - NPM - CARGO - NUGET - GO {
      set v [expr {$scheme eq "GO" ? "v" : ""}]
      if {$v ne "" && $share < 15} {return v0.0.0-20[expr {16 + $n}]0$n[expr {10000000 + [random 18000000]}]-[hex 12]}
      return $v$three[expr {$share < 92 ? "" : "-[pick {alpha beta rc}].$n"}]
    }
    PEP440 {return [expr {$share < 20 ? $two : $three}][expr {$share < 90 ? "" : "[pick {a b rc .post .dev}]$n"}]}
    RUBYGEMS {return $three[expr {$share < 88 ? "" : "[pick {. .beta .rc}]$n"}]}
    COMPOSER {return [expr {$share < 4 ? "dev-main" : "[pick {"" v}]$three[expr {$share < 92 ? "" : "-[pick {beta RC p}]$n"}]"}]}
    OSGI {return $three[expr {$share < 30 ? "" : ".v20[expr {10 + $n}]0[expr {101 + [random 800]}]-[random 2400]"}]}
    DEBIAN {return [expr {$share < 7 ? "1:" : ""}]$three[pick {"" "" "" +dfsg ~rc1}]-$n[pick {"" "" "" +b1 +deb12u1}]}
    RPM {return [expr {$share < 7 ? "1:" : ""}]$three-$n[pick {"" "" .el9 .el8_10}]}
    ALPINE {return $three[expr {$share < 95 ? "" : "[pick {_rc _p _git}]$n"}]-r[skewed 9]}
    GENERIC {
      if {$share < 75} {return [pick {"" "" "" v}]$three}
      if {$share < 80} {return [string map {. _} $three]}
      if {$share < 88} {return $three.[skewed 200]}
      return [pick {"" v}]$three[pick {-rc rc -beta. beta p u -gke. +}]$n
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

# Bytes that sit on the edges of every scheme's rules.
set awkward_fragments {
  0 0 0 1 1 2 9 10 007 12345678 123456789 99999999999999999999999999999
  . . . . - - - + _ .0 .0 -0 a b m x A alpha beta rc CR pc RC SNAPSHOT snapshot
  ga final Final sp dev qa -rc1 -3-gabc .dirty " " \t \0 ! ~ ' , \\
  \xc3\xa9 \xc3\x89 \xd9\xa2 \xd9\xa0 \xe2\x84\xaa \xc2\xa0 \xef\xbb\xbf \xff \xc3
}

proc awkward {} {
  set start [pick {"" "" 1 1.0 1.0.0 1.2.3}]
  return $start[jumble $::awkward_fragments 5]
}

# Plain versions in every style, so close together that they often tie.
proc crowded {} {
  set base [pick {0 1 2}][pick {"" .0 .1 .0.0 .0.0 .1.0 .1.2 .0.1}]
  return $base[pick {"" "" "" "" -rc1 -rc2 -alpha-1 -SNAPSHOT -1 +b -x -sp -2-gab .1}]
}

proc random_components {depth} {
  set components {}
  for {set n [random 3]} {$n >= 0} {incr n -1} {
    set type [pick [expr {$depth < 2 ? "number number string group" : "number string"}]]
    set json "\"name\": \"c[incr ::component_serial]\", \"type\": \"$type\""
    if {[random 3]} {append json {, "optional": true}}
    if {![random 3]} {append json ", \"prefix\": \"[pick {. - + "" -rc}]\""}
    if {$type eq "group"} {append json ", \"components\": [random_components [expr {$depth + 1}]]"}
    lappend components "{$json}"
  }
  return "\[[join $components ,]\]"
}

# The JSON of a scheme that version_define_scheme accepts.
proc random_definition {} {
  set members [list "\"dash\": \"[pick {weaker equal stronger}]\"" \
    "\"unknown\": \"[pick {after before}]\"" "\"case_sensitive\": [pick {true false}]"]
  if {[random 4]} {
    set places {}
    foreach word {"" a alpha rc snapshot ga sp dev x + \u00e9} {
      if {$word eq "" || [random 3]} {dict lappend places [random 8] "\"$word\""}
    }
    set entries [lmap place [lsort [dict keys $places]] {
      format {[%s]} [join [dict get $places $place] ,]
    }]
    lappend members "\"qualifiers\": \[[join $entries ,]\]"
  }
  if {![random 3]} {
    set ::component_serial 0
    set json [random_components 0]
    if {$::component_serial <= 32} {lappend members "\"components\": $json"}
  }
  return "{[join $members ,]}"
}
