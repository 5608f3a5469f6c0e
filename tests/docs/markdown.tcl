# The fenced blocks of a Markdown file, as a list of languages and texts.
proc code_blocks {path} {
  set blocks {}
  foreach {_ language text} [regexp -all -inline {\n```(\w*?)\n(.*?)\n```(?=\n)} [slurp $path]] {
    lappend blocks $language $text
  }
  return $blocks
}
