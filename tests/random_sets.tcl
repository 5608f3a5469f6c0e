# Seeded sets, for any scheme that `db` knows.

# Make the table k of a scheme's orderable versions, with the key and the kind of each.
proc fill_versions {scheme count {with_awkward 1}} {
  fill t [lmap _ [lrepeat $count x] {
    if {$with_awkward && ![random 6]} awkward else {native_version $scheme}
  }]
  db eval {
    DROP TABLE IF EXISTS k;
    CREATE TABLE k(v TEXT, key TEXT, is_release INTEGER);
    CREATE INDEX k_key ON k(key);
    INSERT INTO k
    SELECT DISTINCT v, version_key(v, $scheme), version_quality(v, $scheme) = 'release'
      FROM t WHERE version_quality(v, $scheme) IS NOT NULL;
  }
}

# SQL for one version of k, whatever its bytes.
proc random_version_sql {} {
  set row [expr {1 + [random [db onecolumn {SELECT count(*) FROM k}]]}]
  return "CAST(x'[db onecolumn {SELECT hex(v) FROM k WHERE rowid = $row}]' AS TEXT)"
}

# SQL that gives a range or a set, or else NULL.
proc random_range_sql {scheme} {
  set name '$scheme'
  switch [random 10] {
    0 - 1 {
      set upper [pick [list [random_version_sql] [random_version_sql] NULL '1.*' '1.1.*']]
      set ends '[pick {[) [] (] ()}]'
      return "version_set_between([random_version_sql], $upper, $ends, $name, 'invalid=null')"
    }
    2 {
      set version [random_version_sql]
      return "CASE WHEN $version NOT GLOB '*\[^0-9a-zA-Z.:_-\]*' AND NOT instr($version, char(0))
              THEN version_rangify($version, '[pick {major minor patch}]', $name) END"
    }
    3 {return "(SELECT version_set_of(v, rowid % [pick {2 3 50}] = 0, $name) FROM k
                 WHERE rowid % [pick {7 11 23}] = 0)"}
    4 {
      set options '[pick {prereleases=none prereleases=all notation=advisory}],invalid=null'
      return "version_set([literal [native_range $scheme]], $name, $options)"
    }
    5 {return [literal [pick {1.* 0.1.* 1.x.x 1.0.x {[1.1-!,2-!)} * {[,]}}]]}
    6 {return [literal [format [pick {%s{[1-!,1-*]} %s{(0.1-*,2.0.1-!)} %s{} %s{;(,)}}] $scheme]]}
  }
  literal [native_range $scheme]
}

# The same for one that is not NULL, and of which a set can be made.
proc random_set_sql {scheme} {
  while 1 {
    set sql [random_range_sql $scheme]
    if {[db onecolumn "SELECT version_set($sql, '$scheme', 'invalid=null') IS NOT NULL"]} {
      return [db onecolumn "SELECT quote($sql)"]
    }
  }
}

# SQL that says whether a text is a plain version: just numbers.
proc is_plain_sql {version} {
  return "($version NOT GLOB '*\[^0-9.\]*' AND $version NOT GLOB '*..*'
           AND $version GLOB '\[0-9\]*' AND $version GLOB '*\[0-9\]'
           AND NOT instr($version, char(0)))"
}

# SQL that says whether a native text may admit a version that is outside its set. These are the
# cases of docs/writing.md, and the arguments are SQL too.
proc cannot_be_left_out_sql {scheme set version} {
  set has_exact_floors [expr {$scheme in {SEMVER NPM CARGO GO NUGET SLS OSGI COMPOSER GENERIC
                                          HELM TERRAFORM HEX PUB JULIA CRAN CPAN HACKAGE}}]
  return "(NOT [is_plain_sql $version] AND (
       ($set GLOB '*;*' AND '$scheme' NOT IN ('NPM', 'CARGO', 'HELM', 'TERRAFORM')
        AND version_quality($version, '$scheme') <> 'release')
    OR ('$scheme' IN ('PEP440', 'POETRY') AND $version GLOB '*+*')
    OR '$scheme' = 'JULIA'
    OR ('$scheme' IN ('RPM', 'ALPM') AND $version GLOB '*-*')
    OR ($set GLOB '*-\[!*\]*' AND NOT $has_exact_floors)
    OR $set GLOB '*%*'))"
}
