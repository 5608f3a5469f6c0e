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

proc report_names {} {
  lsort [lmap path [glob $::root/sql/reports/*.sql] {file rootname [file tail $path]}]
}

# How often the plan of a file of sql/ has the text, and how often it scans the versions.
proc plan {name text} {
  set plan {}
  db eval "EXPLAIN QUERY PLAN [slurp $::root/sql/$name.sql]" row {lappend plan $row(detail)}
  list [llength [lsearch -all $plan *$text*]] \
    [llength [lsearch -all -regexp $plan {^SCAN (v|version)\y}]]
}
