# What the tests of sql/ share.

proc script {name} {db eval [slurp $::root/sql/$name.sql]}

proc open_catalogue {{path :memory:}} {
  reset_db $path
  script schema
  script sample
}

# The rows of a report, with its parameters.
proc report {name {artifact ""} {version ""}} {
  db eval [string map [list :artifact [literal $artifact] :version [literal $version]] \
    [slurp $::root/sql/reports/$name.sql]]
}

# How often a report's plan has the step, and whether it ever scans the versions.
proc plan {name step} {
  set plan {}
  db eval "EXPLAIN QUERY PLAN [slurp $::root/sql/reports/$name.sql]" row {lappend plan $row(detail)}
  list [llength [lsearch -all $plan *$step*]] [llength [lsearch -all -regexp $plan {^SCAN (v|version)\y}]]
}
