# The targets that test and measure. docs/contributing.md describes each.

MAVEN_JAR = /usr/share/java/maven3-artifact.jar
TESTS = $(sort $(wildcard $(srcdir)/tests/*.test))
TCL = VERSIONS='$(CURDIR)/$(LIBRARY)' SQLITE3='$(SQLITE3)' MAVEN_JAR='$(MAVEN_JAR)' $(TCLSH)

.PHONY: test bench

test: $(LIBRARY)
	$(TCL) $(srcdir)/tests/harness.tcl $(TESTS)

bench: $(LIBRARY)
	$(TCL) $(srcdir)/tests/bench/bench.tcl -MAVEN '$(FILE)' $(BENCH_FLAGS)
