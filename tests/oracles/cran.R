# Answers for R: see oracle.tcl. A range is read as the dependencies of a package are.
answer <- function(kind, a, b) {
  version <- package_version(b)
  if (kind == "order") return((package_version(a) > version) - (package_version(a) < version))
  holds <- function(term) {
    dependency <- tools:::.split_op_version(paste("p", term))
    do.call(dependency$op, list(version, dependency$version))
  }
  as.integer(all(sapply(strsplit(a, ", ")[[1]], holds)))
}

input <- file("stdin")
for (fields in strsplit(readLines(input), "\t")) {
  refuse <- function(condition) "error"
  cat(tryCatch(do.call(answer, as.list(fields)), error = refuse, warning = refuse), "\n", sep = "")
}
close(input)
