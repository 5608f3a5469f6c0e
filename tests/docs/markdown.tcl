# The fenced blocks of a Markdown file, as a list of languages and texts.
proc code_blocks {path} {
  set blocks {}
  foreach {_ language text} [regexp -all -inline {\n```(\w*?)\n(.*?)\n```(?=\n)} [slurp $path]] {
    lappend blocks $language $text
  }
  return $blocks
}

# The names by which a link can point to the headings of a Markdown file.
proc anchors {path} {
  lmap {_ heading} [regexp -all -inline -line {^#+ (.*)$} [slurp $path]] {
    string map {" " -} [regsub -all {[^\w -]} [string tolower $heading] ""]
  }
}
