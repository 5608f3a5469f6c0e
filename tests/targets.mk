# The targets that test and measure. docs/contributing.md describes each.

MAVEN_JAR = /usr/share/java/maven3-artifact.jar
TCL = SQLITE3='$(SQLITE3)' MAVEN_JAR='$(MAVEN_JAR)' $(TCLSH)

.PHONY: bench

bench: $(LIBRARY)
	$(TCL) $(srcdir)/tests/bench/bench.tcl -MAVEN '$(FILE)' $(BENCH_FLAGS)
