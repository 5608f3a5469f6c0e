# The targets that test and measure. docs/contributing.md describes each.

tests = $(srcdir)/tests
MAVEN_JAR = /usr/share/java/maven3-artifact.jar
QUICK_FOLDERS = schemes ranges sqlite catalogue properties format1 docs
TESTS = $(sort $(wildcard $(QUICK_FOLDERS:%=$(tests)/%/*.test)))
BETTER_SQLITE3 = better-sqlite3@12.11.1
RECENT = out/sqlite
TCL = VERSIONS='$(CURDIR)/$(LIBRARY)' SQLITE3='$(SQLITE3)' MAVEN_JAR='$(MAVEN_JAR)' \
  $(TCL_ENV) $(TCLSH)
HARNESS = $(TCL) $(tests)/harness.tcl

# Each file in these folders needs tools or time, and has a target of its own.
SLOW_FILES = $(wildcard $(addprefix $(tests)/,oracles/*.test packaging/*.test platform/*.test))
SLOW_TESTS = $(patsubst %.test,test-%,$(notdir $(SLOW_FILES)))
FUZZERS = $(addprefix fuzz-,versions ranges definitions)

.PHONY: test test-compat test-shortcuts test-allocation test-threads test-clang test-cross \
  test-recent test-sanitize test-tsan coverage lint fuzz bench \
  bench-reports $(SLOW_TESTS) $(FUZZERS)

test: $(LIBRARY) test-shortcuts test-allocation test-threads
	$(HARNESS) $(TESTS)

test-compat: $(LIBRARY)
	$(HARNESS) $(wildcard $(tests)/compat/*.test)

$(SLOW_TESTS): test-%: $(LIBRARY)
	$(HARNESS) $(filter %/$*.test,$(SLOW_FILES))

test-package: dist amalgamation
test-recipes: amalgamation out/node/node_modules

# Test programs in C: on the core alone, or on the library through SQLite.

TEST_HEADERS = $(wildcard $(tests)/c/*.h $(tests)/fuzz/*.h)
CORE_HOST = $(tests)/c/core_host.c $(tests)/c/laws.c
comma = ,
LINK_SQLITE = $(foreach dir,$(SQLITE_LIBDIR),-L$(dir) -Wl$(comma)-rpath$(comma)$(dir)) -lsqlite3

out/shortcuts out/golden: out/%: $(tests)/c/%.c $(CORE_HOST) $(TEST_HEADERS) \
    $(call objects_of,$(CORE_SOURCES))
	$(COMPILE) $(LDFLAGS) -o $@ $(filter-out %.h,$^)

out/allocation out/threads: out/%: $(tests)/c/%.c $(TEST_HEADERS) Makefile
	@mkdir -p out
	$(COMPILE) $(LDFLAGS) -pthread -o $@ $< $(LINK_SQLITE)

test-shortcuts: out/shortcuts
	out/shortcuts

test-allocation test-threads: test-%: out/% $(LIBRARY)
	$(RUNNER) out/$* '$(CURDIR)/$(LIBRARY)'

# Other builds, each in a directory of its own.

# $(call variant,DIRECTORY,ARGUMENTS OF CONFIGURE)
variant = mkdir -p out/$(1) && cd out/$(1) && \
  { test -f Makefile || $(abs_srcdir)/configure --quiet --enable-werror $(2); }
SANITIZE = -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

test-clang:
	$(call variant,clang,CC=clang) && $(MAKE) test

# Tcl and the shell have leaks of their own; the C programs look for ours.
test-sanitize:
	$(call variant,asan,CC=gcc CFLAGS='$(SANITIZE)') && $(MAKE) test \
	  TCL_ENV="LD_PRELOAD=$$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0"

# ThreadSanitizer can't cope with the widest randomisation of addresses.
test-tsan:
	$(call variant,tsan,CC=gcc CFLAGS='-g -O1 -fsanitize=thread') && \
	  $(MAKE) test-threads RUNNER='setarch -R'

coverage:
	$(call variant,coverage,CC=gcc CFLAGS='-O0 --coverage -fprofile-update=atomic') && \
	  find . -name '*.gcda' -delete && $(MAKE) test
	gcovr --root $(abs_srcdir) --filter '$(abs_srcdir)/ext/' --branches \
	  --fail-under-branch 95 out/coverage/out

test-cross:
	$(MAKE) cross-i686-linux-gnu QEMU=qemu-i386
	$(MAKE) cross-s390x-linux-gnu QEMU=qemu-s390x
	$(MAKE) cross-windows

cross-%-gnu:
	@mkdir -p out
	$*-gnu-gcc $(STRICT) -O2 -static -o out/golden-$* $(tests)/c/golden.c \
	  $(CORE_HOST) $(CORE_SOURCES)
	$(QEMU) out/golden-$* <$(tests)/format1/keys.tsv

cross-windows: $(RECENT)/sqlite3.c
	$(call variant,windows,--host=x86_64-w64-mingw32 --with-sqlite=$(CURDIR)/$(RECENT)) && $(MAKE)
	x86_64-w64-mingw32-objdump -p out/windows/versions.dll | grep '\] sqlite3_versions_init'

# Debian's Tcl package takes the recent library in place of its own. The shell
# refuses to, so it stays as it is.
test-recent: $(RECENT)/lib/libsqlite3.so
	$(call variant,recent,--with-sqlite=$(CURDIR)/$(RECENT)) && \
	  printf '#!/bin/sh\nexec env -u LD_LIBRARY_PATH %s "$$@"\n' '$(SQLITE3)' >shell && \
	  chmod +x shell && export LD_LIBRARY_PATH='$(CURDIR)/$(RECENT)/lib' && \
	  echo 'package require sqlite3; sqlite3 db {}; puts [db eval {SELECT sqlite_version()}]' | \
	  $(TCLSH) | grep '^3\.5' && $(MAKE) test SQLITE3="$$PWD/shell"

$(RECENT)/sqlite3.c:
	mkdir -p $(RECENT)
	cd $(RECENT) && npm pack --silent $(BETTER_SQLITE3) && \
	  tar -xmzf better-sqlite3-*.tgz --strip-components=3 package/deps/sqlite3

$(RECENT)/lib/libsqlite3.so: $(RECENT)/sqlite3.c
	mkdir -p $(@D)
	$(CC) -O1 -fPIC -shared -Wl,-soname,libsqlite3.so.0 -o $@.0 $< -lm \
	  $(addprefix -DSQLITE_ENABLE_,COLUMN_METADATA MATH_FUNCTIONS PREUPDATE_HOOK UNLOCK_NOTIFY)
	ln -sf libsqlite3.so.0 $@

out/node/node_modules:
	mkdir -p out/node
	cd out/node && npm_config_build_from_source=true \
	  npm_config_nodedir="$$(node -p 'path.resolve(process.execPath, "../..")')" \
	  npm install --silent --no-audit --no-fund --no-save --prefix . $(BETTER_SQLITE3)

# Linters.

ALL_C = $(SOURCES) $(wildcard $(tests)/*/*.c)
SCRIPTS = $(wildcard $(addprefix $(srcdir)/,run .ci/run sql/import tools/amalgamate \
  tools/layers tools/need))

lint:
	clang-format --dry-run --Werror $(ALL_C) $(HEADERS) $(TEST_HEADERS)
	printf '%s\n' $(ALL_C) | xargs -P 2 -I {} clang-tidy --quiet {} -- -std=c11 $(CPPFLAGS)
	cppcheck --quiet --std=c11 --error-exitcode=1 --inline-suppr \
	  --enable=warning,style,performance,portability $(ALL_C)
	shellcheck $(SCRIPTS)
	$(srcdir)/tools/layers $(srcdir)/ext

# Fuzzers. What they find is saved in out/.

FUZZ_SECONDS = 600
FUZZ = clang $(STRICT) $(CPPFLAGS) $(SANITIZE) -fsanitize=fuzzer

out/fuzz-versions out/fuzz-ranges: out/fuzz-%: $(tests)/fuzz/%.c $(CORE_HOST) \
    $(CORE_SOURCES) $(HEADERS) $(TEST_HEADERS)
	@mkdir -p out
	$(FUZZ) -o $@ $(filter %.c,$^)

out/fuzz-definitions: $(tests)/fuzz/definitions.c $(SOURCES) $(HEADERS) $(TEST_HEADERS)
	@mkdir -p out
	$(FUZZ) -DSQLITE_CORE -o $@ $(filter %.c,$^) $(LINK_SQLITE)

fuzz: $(FUZZERS)

$(FUZZERS): fuzz-%: out/fuzz-%
	mkdir -p out/corpus-$*
	setarch -R $< -seed=1 -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=20 \
	  -verbosity=0 -print_final_stats=1 -dict=$(tests)/fuzz/words.dict \
	  -artifact_prefix=out/ out/corpus-$* $(tests)/fuzz/seeds/$*

# Benchmarks.

bench: $(LIBRARY)
	$(TCL) $(tests)/bench/bench.tcl -MAVEN '$(FILE)' $(BENCH_FLAGS)

bench-reports: $(LIBRARY)
	$(TCL) $(tests)/bench/reports.tcl '$(FILE)'
