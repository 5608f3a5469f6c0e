# A PostgreSQL server that listens only on a socket in a directory of its own.

set env(PATH) [lindex [lsort -dictionary [glob -nocomplain /usr/lib/postgresql/*/bin]] end]:$env(PATH)

proc psql {sql} {exec psql -X -q -A -t -v ON_ERROR_STOP=1 -h $::postgres_home -U tester postgres << $sql}

proc with_postgres {script} {
  set home [set ::postgres_home [exec mktemp -d]]
  set server [list env -C $home]
  if {[exec id -u] == 0} {
    exec chown nobody $home
    set server [list runuser -u nobody -- {*}$server]
  }
  exec {*}$server initdb -D data -U tester -A trust --no-sync --no-locale 2>@1
  exec {*}$server pg_ctl -D data -l log -w -o "-c listen_addresses='' -k $home" start 2>@1
  try {
    uplevel 1 $script
  } finally {
    exec {*}$server pg_ctl -D data -m immediate stop 2>@1
    file delete -force $home
  }
}
