# The seconds that other tools take for the same work, or why they can't be asked.

source $here/../platform/postgres.tcl

proc against_library {scheme collation} {
  if {![file exists out/rivals.so]} {
    return {"needs g++, libapt-pkg-dev, librpm-dev, libalpm-dev and libarchive-dev"}
  }
  race $scheme $::option(-rounds) [sorted "v COLLATE $scheme"] ".load out/rivals\n[sorted "v COLLATE $collation"]"
}

proc against_java {} {
  if {![file exists $::env(MAVEN_JAR)] || [auto_execok java] eq ""} {
    return {"needs Java and libmaven3-core-java"}
  }
  list [race MAVEN $::option(-rounds) [sorted version_key(v)]] \
    [exec java -Xmx12g -cp $::env(MAVEN_JAR) $::here/MavenSort.java $::work/MAVEN.txt $::option(-rounds)]
}

set node_modules [file normalize out/npm-semver/node_modules]

proc node_seconds {kind file text} {
  exec env NODE_PATH=$::node_modules node $::here/range-test.js $kind $::work/$file $text \
    $::option(-rounds)
}

proc against_node {range} {
  if {![file exists $::node_modules]} {return {"needs npm"}}
  list [race NPM $::option(-rounds) [matching NPM $range]] [node_seconds versions NPM.txt $range]
}

proc against_node_satisfies {all_differ} {
  if {![file exists $::node_modules]} {return {"needs npm"}}
  lassign [stored_ranges $all_differ] ours between
  if {$between eq ""} {return [list $ours]}
  list $ours [node_seconds ranges stored.txt 4.17.21]
}

# The server's own time for the sort, on one worker and all in memory.
proc against_postgres {scheme type} {
  if {[glob -nocomplain /usr/share/postgresql/*/extension/$type.control] eq ""} {
    return [list "needs PostgreSQL with its $type extension"]
  }
  with_postgres {
    psql "CREATE EXTENSION $type; CREATE TABLE t (v $type);\n\\copy t FROM '$::work/$scheme.txt'\nVACUUM ANALYZE;"
    set times [lmap _ [lrepeat $::option(-rounds) x] {
      regexp {Execution Time: ([0-9.]+)} [psql {
        SET max_parallel_workers_per_gather = 0; SET work_mem = '1GB';
        EXPLAIN (ANALYZE, TIMING off) SELECT v FROM t ORDER BY v}] -> milliseconds
      expr {$milliseconds / 1000}
    }]
  }
  list [race $scheme $::option(-rounds) [sorted "version_key(v, '$scheme')"]] [tcl::mathfunc::min {*}$times]
}
