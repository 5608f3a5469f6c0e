# usage: tclsh seeds.tcl FUZZER FOLDER
#
# Add inputs from each scheme's samples to the corpus of a fuzzer that reads versions or ranges.

set here [file dirname [file normalize [info script]]]
source $here/../random.tcl
source $here/../samples.tcl
lassign $argv fuzzer folder

set lines {
  versions {native_version native_version native_version}
  ranges   {native_range native_range native_version}
  sets     {native_range native_range native_version}
}
if {![dict exists $lines $fuzzer]} exit
seed 1
foreach scheme [lsort [array names samples]] {
  foreach number {1 2 3 4} {
    set file [open $folder/$scheme-$number w]
    fconfigure $file -encoding utf-8
    foreach maker [dict get $lines $fuzzer] {puts $file [$maker $scheme]}
    close $file
  }
}
