# A directory outside the checkout, and the recipes of the manual to run there.

set away [exec mktemp -d]
set version [db onecolumn {SELECT version_lib_version()}]
set sorted {1.9 1.10-rc1 1.10}

# These tests build the library many times, and no optimisation bears on whether it installs.
proc run_in {directory script} {
  exec env -u VERSIONS CFLAGS=-O0 sh -ec "cd '$directory'; $script" 2>@1
}

# A catalogue that lies there, and the queries that each package must answer. They have no quotes,
# so that they fit into any language.
set catalogue $away/catalogue.db
shell $catalogue ".read '$root/sql/schema.sql'
INSERT INTO version (artifact, version) VALUES ('lib', '1.9'), ('lib', '1.10'), ('lib', '2-rc1');
CREATE TABLE wish (allowed, vulnerable, scheme, tool);
INSERT INTO wish VALUES ('^1.4.1', '1.5.x', 'npm', 'native');"
set questions {
  "a report's table" {SELECT stable FROM version_report_latest} 1.10
  "a range, less another, as npm writes it"
  {SELECT version_range_format(version_set_subtract(allowed, vulnerable, scheme), tool) FROM wish}
  {~1.4.1 || ^1.6.0}
}

# Test each of those. The script gives the answer to the query in the variable `query`.
proc do_question_tests {package script} {
  foreach {name ::query answer} $::questions {
    uplevel #0 [list do_test "$name, from $package" $script $answer]
  }
}

# Save the code under a heading of docs/recipes.md, and run a command on it.
proc do_recipe_test {heading directory file command} {
  do_test "recipe $heading, by $command" {
    regexp "\n#+? $heading\n.*?\n```\\w+\n(.*?)\n```\n" [slurp $::root/docs/recipes.md] -> code
    write_bytes $directory/$file $code
    run_in $directory $command
  } $::sorted
}

# A repository with the files of the checkout as they are now, committed or not.
proc git_url {} {
  run_in $::root "mkdir $::away/git; git ls-files -co --exclude-standard | tar -cf - -T - | tar -xf - -C $::away/git"
  run_in $::away/git {git init -q; git add -A; git -c user.name=test -c user.email=test@example.org commit -qm test}
  return file://$::away/git
}

# Is the newest glibc that a library asks for at most 2.17?
proc suits_old_glibc {library} {
  set needed [lsort -dictionary [regexp -all -inline {GLIBC_[0-9.]+} [exec readelf -V $library]]]
  expr {[package vcompare [string range [lindex $needed end] 6 end] 2.17] <= 0}
}
