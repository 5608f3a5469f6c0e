# Turn a CSV or TSV list into rows for the shell's `.import --ascii`: artifact,
# version and $SCHEME. Run it with LC_ALL=C, so that it sees bytes.

function fail(reason) {
  printf "%s, line %d: %s\n", ENVIRON["LIST"], line, reason > "/dev/stderr"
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

function read_line(text,    count) {
  line++
  sub(/^\357\273\277/, "", text)
  if (trim(text) == "") return
  if (text ~ /[\036\037]/) fail("it holds a control character")
  if (separator == "") separator = trim(text) ~ /\t/ ? "\t" : text ~ /;/ ? ";" : ","
  count = split_cells(text)
  if (count == 0) return
  if (count != 2 || cell[1] == "") fail("expected an artifact and a version, not: " text)
  if (rows++ == 0 && tolower(cell[1]) ~ /^versions?$/) fail("the artifact must come first")
  if (tolower(cell[2]) ~ /^(.*[ _])?(v|ver|versions?)$/) return # a header
  printf "%s\037%s\037%s\036", cell[1], cell[2], ENVIRON["SCHEME"]
}

BEGIN { space = "([ \t\v\f]|\302\240|\357\273\277)" }

# A line ends with LF, CRLF or CR.
{
  sub(/\r$/, "")
  pieces = split($0, piece, "\r")
  if (pieces == 0) line++
  for (i = 1; i <= pieces; i++) read_line(piece[i])
}
