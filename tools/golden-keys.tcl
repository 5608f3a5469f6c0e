# usage: tclsh tools/golden-keys.tcl SCHEME <VERSIONS >>tests/format1/keys.tsv
#
# Write the lines of keys.tsv for a new scheme, lowest first, with ./versions. VERSIONS has a text
# on each line, in which a space, a % or a byte that is not printable ASCII is written as %XX.

package require sqlite3
sqlite3 db :memory:
db enable_load_extension 1
db eval {SELECT load_extension('./versions'); CREATE TABLE line(key TEXT, escaped TEXT)}

set scheme [string toupper [lindex $argv 0]]
while {[gets stdin escaped] >= 0} {
  set bytes [binary format a* [subst -nocommands -novariables [string map {% \\u00} $escaped]]]
  db eval {INSERT INTO line VALUES (version_key(CAST(@bytes AS TEXT), $scheme), $escaped)}
}
db eval {SELECT DISTINCT key, escaped FROM line ORDER BY key, escaped} {
  puts $scheme\t$key\t$escaped
}
