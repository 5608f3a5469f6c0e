# Turn a CSV or TSV list into rows for the shell's `.import --ascii`: artifact,
# version and $SCHEME. Run it with LC_ALL=C, so that it sees bytes.

function fail(reason) {
  printf "%s, line %d: %s\n", ENVIRON["LIST"], line, reason > "/dev/stderr"
  failed = 1
  exit 1
}

function trim(text) {
  sub("^" space "+", "", text)
  sub(space "+$", "", text)
  return text
}

# Split a line into cell[1], cell[2]... Returns the last that is not empty.
function split_cells(text,    n, last, at) {
  for (text = text separator; text != ""; text = substr(text, at + 1)) {
    if (match(text, "^ *\"([^\"]|\"\")*\" *" separator)) {
      at = RLENGTH
      cell[++n] = trim(substr(text, 1, at - 1))
      cell[n] = substr(cell[n], 2, length(cell[n]) - 2)
      gsub(/""/, "\"", cell[n])
    } else {
      at = index(text, separator)
      cell[++n] = substr(text, 1, at - 1)
      if (cell[n] ~ /"/) fail("a quote is out of place in " cell[n])
    }
    cell[n] = trim(cell[n])
    if (cell[n] != "") last = n
  }
  return last
}

# If the cells are a header, take the columns from it and return 1.
function read_header(count,    i, name, version, artifact) {
  for (i = 1; i <= count; i++) {
    name = tolower(cell[i])
    if (name ~ /^(v|ver|versions?)$/ || (count == 2 && name ~ /[ _]version$/)) version = i
    if (name ~ /^(artifact|name|package)/ && !artifact) artifact = i
  }
  if (!version) return 0
  if (count == 2) artifact = 3 - version
  if (!artifact) fail("the header has no column named artifact")
  for (i = 1; i <= count; i++) {
    if (i != artifact && tolower(cell[i]) ~ /^group/) fail("put the group and the artifact in one column")
  }
  width = count
  artifact_column = artifact
  version_column = version
  return 1
}

function read_line(text,    count) {
  line++
  sub(/^\357\273\277/, "", text)
  if (trim(text) == "") return
  if (text ~ /[\036\037]/) fail("it holds a control character")
  if (separator == "") separator = trim(text) ~ /\t/ ? "\t" : text ~ /;/ ? ";" : ","
  split("", cell)
  count = split_cells(text)
  if (count == 0) return
  if (first == "") {
    first = text
    if (has_header = read_header(count)) return
  }
  if (has_header && text == first) return # lists joined end to end
  if (count > width || cell[artifact_column] == "" || cell[version_column] == "") {
    fail("expected an artifact and a version, not: " text)
  }
  rows++
  printf "%s\037%s\037%s\036", cell[artifact_column], cell[version_column], ENVIRON["SCHEME"]
}

BEGIN {
  space = "([ \t\v\f]|\302\240|\357\273\277)"
  artifact_column = 1
  version_column = width = 2
}

# A line ends with LF, CRLF or CR.
{
  sub(/\r$/, "")
  pieces = split($0, piece, "\r")
  if (pieces == 0) line++
  for (i = 1; i <= pieces; i++) read_line(piece[i])
}

END { if (!rows && !failed) fail("the list has no versions") }
