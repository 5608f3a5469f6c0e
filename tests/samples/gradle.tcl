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

samples GRADLE {
  version {
    set tail {-rc -RC1 .rc1 -dev -SNAPSHOT .Final -ga -sp1 -jre -Z a -1 _1 +0 .0 -}
    string cat [few_numbers {1 2 2 3 3}] [sometimes 2 {jumble $tail 3}]
  }
  range {some {1 1 1 2} {string cat [gradle_selector] [sometimes 9 {pick {!! !!1.0}}]} " || "}
  realistic {realistic MAVEN}
  long_ranges {N.+ ||}
  benchmark {rows MAVEN range [1.2,3.0) collation 1.3 key 1.2}
}
