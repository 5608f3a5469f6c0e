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
