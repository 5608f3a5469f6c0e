# The targets that test and measure. docs/contributing.md describes each.

tests = $(srcdir)/tests
PYTHON = python3
MAVEN_JAR = /usr/share/java/maven3-artifact.jar
TESTED = $(LIBRARY)
TCL = VERSIONS='$(CURDIR)/$(TESTED)' SQLITE3='$(SQLITE3)' MAVEN_JAR='$(MAVEN_JAR)' \
  $(TCL_ENV) $(TCLSH)
HARNESS = $(TCL) $(tests)/harness.tcl

# Each file in these folders needs tools or time, and has a target of its own.
SLOW_FILES = $(wildcard $(addprefix $(tests)/,oracles/*.test packaging/*.test platform/*.test))
SLOW_TESTS = $(patsubst %.test,test-%,$(notdir $(SLOW_FILES)))
FUZZERS = $(addprefix fuzz-,versions ranges sets definitions purls records graphs extract paths \
  scores)

.PHONY: test quick lean-suites test-python test-compat test-old-lists test-old-reports test-poms \
  test-builds test-workspaces test-paths test-resolver test-formula test-shortcuts test-allocation \
  test-loading test-threads test-clang \
  test-cross test-oldest test-recent test-sanitize test-tsan coverage lint lint-cppcheck \
  lint-others fuzz bench \
  bench-reports $(SLOW_TESTS) $(FUZZERS)

# These tests run on a library of their own, in which ASSERT is on.
ASSERTS = -DVERSIONS_DEBUG
CHECKED = out/checked/$(LIBRARY)

out/checked/%.o: $(srcdir)/ext/%.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(ASSERTS) $(TO_OBJECT)

-include $(ALL_SOURCES:$(srcdir)/ext/%.c=out/checked/%.d)

$(CHECKED): $(call library_objects_in,out/checked)
	$(LINK_LIBRARY)

# A suite is a target that runs a folder of Tcl files, one slow file, or a program in C.
# $(call file_suites,PATTERN) has one for each file, so that they can run side by side.
suites_of = $(addprefix test-file,$(abspath $(1)))
file_suites = $(call suites_of,$(sort $(wildcard $(tests)/$(1))))
OWN_FOLDERS = schemes ranges judgement sqlite format1
OWN_SUITES = $(call file_suites,properties/*.test) $(OWN_FOLDERS:%=test-folder-%)
PYTHON_SUITES = $(call file_suites,python/test_*.py)
REPORT_SUITES = test-folder-catalogue
CATALOGUE_SUITES = $(PYTHON_SUITES) $(REPORT_SUITES) test-folder-advisories test-folder-docs
HOST_SUITES = test-loading test-threads

# These never call SQLite, so another release of it can't change their result.
CORE_SUITES = test-shortcuts test-formula $(if $(CATALOGUE),test-resolver)

# The sweep of allocations runs where it shows most: see test-sanitize.
SUITES = $(MORE_SUITES) $(CORE_SUITES) $(if $(CATALOGUE),$(CATALOGUE_SUITES)) $(OWN_SUITES) \
  $(HOST_SUITES)

# TESTS names Tcl or Python files to run alone, by their paths or by their names.
CHOSEN_SUITES = $(foreach name,$(TESTS), \
  $(or $(call file_suites,*/$(name)),$(call suites_of,$(name))))

JOBS = $(if $(findstring -j,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
MAKE_SUITES = $(MAKE) --no-print-directory $(JOBS)

test:
	+@$(MAKE_SUITES) $(or $(CHOSEN_SUITES),$(SUITES))

# The inner loop: the extension's own tests, on fewer random inputs.
QUICK_SUITES = $(OWN_SUITES) test-shortcuts $(if $(CATALOGUE),test-folder-docs)

quick:
	+@$(MAKE_SUITES) -s EFFORT=20 STRIDE=100 $(or $(CHOSEN_SUITES),$(QUICK_SUITES))

test-python:
	+@$(MAKE_SUITES) $(PYTHON_SUITES)

test-folder-%: TESTED = $(CHECKED)
test-file/%: TESTED = $(CHECKED)

test-folder-%: $(CHECKED)
	$(HARNESS) $(sort $(wildcard $(tests)/$*/*.test))

test-file/%.test: $(CHECKED)
	$(HARNESS) /$*.test

test-file/%.py: $(CHECKED)
	VERSIONS='$(CURDIR)/$(CHECKED)' $(PYTHON) -B $(tests)/python/run.py /$*.py

test-compat: $(LIBRARY)
	$(HARNESS) $(wildcard $(tests)/compat/*.test)

# This builds release 1.0.0, so it needs a git checkout.
test-old-lists: $(LIBRARY) out/release-4a1a658
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/compat/lists.py '$(CURDIR)/out/release-4a1a658'

test-old-reports: $(LIBRARY) out/release-d8e4f76
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/compat/reports.py \
	  '$(CURDIR)/out/release-d8e4f76' $(DATA)

test-workspaces: $(LIBRARY) out/npm-managers/node_modules out/conda-gradle out/conda-dotnet
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/oracles/workspaces.py \
	  '$(CURDIR)/out/npm-managers/node_modules'

test-paths: $(LIBRARY) out/npm-managers/node_modules
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/oracles/paths.py \
	  '$(CURDIR)/out/npm-managers/node_modules' $(LOCK_FILES)

test-poms: $(LIBRARY)
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/oracles/classpaths.py

test-builds: $(LIBRARY) out/conda-maven
	VERSIONS='$(CURDIR)/$(LIBRARY)' $(PYTHON) -B $(tests)/oracles/builds.py mvn \
	  '$(CURDIR)/out/conda-maven/bin/mvn'

$(SLOW_TESTS): test-%: $(LIBRARY)
	$(HARNESS) $(filter %/$*.test,$(SLOW_FILES))

test-old-ranges: out/release-48b57f7
test-npm: out/npm-semver/node_modules
test-cvss: out/npm-cvss/node_modules
test-sarif: out/npm-sarif/node_modules
test-nuget: out/conda-dotnet
test-gradle: out/conda-gradle
test-pep440: out/conda-packaging
test-helm: out/conda-helm
test-poetry: out/conda-poetry
test-conda: out/conda-conda
test-pub: out/conda-dart
test-julia: out/conda-julia
test-package: dist amalgamation
test-recipes: amalgamation
test-install: out/sqlite-recent/sqlite3.c out/conda-node out/npm-runtimes/node_modules
test-wheel: wheel
test-plugins: wheel out/conda-plugins
test-node: npm out/node/node_modules out/conda-node out/npm-runtimes/node_modules out/npm-linters/node_modules
test-release: release $(patsubst %/,out/frozen-%.exe,$(dir $(RELEASED)))
test-playground: wasm out/npm-browser/node_modules
test-cluster: preload
test-duckdb: out/npm-duckdb/node_modules

out/frozen-%.exe: $(tests)/packaging/frozen.c out/sqlite-oldest/sqlite3.c
	$($*_cc) -w -DSQLITE_THREADSAFE=0 -DSQLITE_ENABLE_JSON1 -I out/sqlite-oldest -o $@ $^

# Test programs in C: on the core alone, or on the library through SQLite.

TEST_HEADERS = $(wildcard $(tests)/c/*.h $(tests)/fuzz/*.h)
CORE_HOST = $(tests)/c/core_host.c $(tests)/c/laws.c
host_objects_in = $(CORE_HOST:$(tests)/c/%.c=$(1)/tests/%.o)
comma = ,
LINK_SQLITE = $(foreach dir,$(SQLITE_LIBDIR),-L$(dir) -Wl$(comma)-rpath$(comma)$(dir)) -lsqlite3

out/checked/tests/%.o: $(tests)/c/%.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(ASSERTS) $(TO_OBJECT)

-include $(wildcard out/checked/tests/*.d)

out/resolver: out/checked/tests/graphs.o $(call objects_in,out/checked,$(CATALOGUE_CORE_SOURCES))
out/shortcuts out/formula out/golden out/resolver: out/%: out/checked/tests/%.o \
    $(call host_objects_in,out/checked) $(call objects_in,out/checked,$(CORE_SOURCES))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

out/allocation out/loading out/threads: out/%: $(tests)/c/%.c $(TEST_HEADERS) Makefile
	@mkdir -p out
	$(COMPILE) $(LDFLAGS) -pthread -o $@ $< $(LINK_SQLITE) -ldl

STRIDE = 5

test-shortcuts: out/shortcuts
	out/shortcuts $(STRIDE)

test-resolver test-formula: test-%: out/%
	out/$*

test-allocation test-loading test-threads: test-%: out/% $(CHECKED)
	$(RUNNER) out/$* '$(CURDIR)/$(CHECKED)'

# Other builds, each in a directory of its own.

# $(call variant,DIRECTORY,ARGUMENTS OF CONFIGURE)
variant = mkdir -p out/$(1) && cd out/$(1) && \
  { test -f Makefile || $(abs_srcdir)/configure --quiet --enable-werror $(2); }
FEWER_INPUTS = EFFORT=40 STRIDE=50
SANITIZE = -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

# The library without the catalogue. Its core is the default build's, so fewer random inputs do.
test-lean: lean-suites amalgamation
lean-suites:
	$(call variant,lean,--without-catalogue) && $(MAKE) all && $(MAKE) test $(FEWER_INPUTS)

# The variants of the compiler leave out the command's tests. Those reach next to nothing in the
# library that the others miss, which is why `coverage` can do without them.

# Only clang's sanitizer sees arithmetic on a null pointer. A trap needs no runtime library.
CLANG_TRAPS = -g -O2 -fsanitize=undefined -fsanitize-trap=undefined

test-clang:
	$(call variant,clang,CC=clang CFLAGS='$(CLANG_TRAPS)') && $(MAKE) test PYTHON_SUITES=

# Tcl and the shell have leaks of their own; the C programs look for ours.
test-sanitize:
	$(call variant,asan,CC=gcc CFLAGS='$(SANITIZE)') && \
	  $(MAKE) test PYTHON_SUITES= MORE_SUITES=test-allocation \
	  TCL_ENV="LD_PRELOAD=$$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0"

# ThreadSanitizer can't cope with the widest randomisation of addresses.
test-tsan:
	$(call variant,tsan,CC=gcc CFLAGS='-g -O1 -fsanitize=thread' --without-catalogue) && \
	  $(MAKE) test-threads RUNNER='setarch -R'

# A branch of an ASSERT can never be taken, so they are off. This run only counts branches, and
# its counters are not safe for threads.
coverage:
	$(call variant,coverage,CC=gcc CFLAGS='-O0 --coverage') && \
	  find . -name '*.gcda' -delete && \
	  $(MAKE) test ASSERTS= PYTHON_SUITES= MORE_SUITES=test-allocation HOST_SUITES=test-loading \
	  $(FEWER_INPUTS)
	gcovr --root $(abs_srcdir) --filter '$(abs_srcdir)/ext/' --branches \
	  --fail-under-branch 99 out/coverage/out

test-cross: cross-i686-linux-gnu cross-s390x-linux-gnu cross-windows
cross-i686-linux-gnu: QEMU = qemu-i386
cross-s390x-linux-gnu: QEMU = qemu-s390x

cross-%-gnu:
	@mkdir -p out
	$*-gnu-gcc $(STRICT) -O2 -r -o out/core-$*.o $(CORE_HOST) $(CORE_SOURCES)
	$*-gnu-gcc $(STRICT) -O2 -static -o out/golden-$* $(tests)/c/golden.c out/core-$*.o
	$(QEMU) out/golden-$* <$(tests)/format1/keys.tsv
	$*-gnu-gcc $(STRICT) -O2 -static -o out/shortcuts-$* $(tests)/c/shortcuts.c out/core-$*.o
	$(QEMU) out/shortcuts-$* 40

cross-windows: out/sqlite-recent/sqlite3.c
	$(call variant,windows,--host=x86_64-w64-mingw32 --with-sqlite=$(CURDIR)/$(<D) CFLAGS=-O0) && \
	  $(MAKE)
	x86_64-w64-mingw32-objdump -p out/windows/versions.dll | grep '\] sqlite3_versions_init'

# Other releases of SQLite.
# Debian's Tcl and Python take the library in place of their own. The shell refuses
# to, so it stays as it is. sql/ asks for more than the oldest.
oldest_release = 3.31.1
oldest_suites = PYTHON_SUITES= REPORT_SUITES=
oldest_extras = $(tests)/platform/old_sqlite.c
recent_release = 3.54.1
recent_suites = MORE_SUITES=test-folder-compat

test-oldest test-recent: test-%: out/sqlite-%/lib/libsqlite3.so
	$(call variant,$*,--with-sqlite=$(CURDIR)/out/sqlite-$*) && mkdir -p bin && \
	  printf '#!/bin/sh\nexec env -u LD_LIBRARY_PATH %s "$$@"\n' "$$(command -v '$(SQLITE3)')" \
	    >bin/sqlite3 && chmod +x bin/sqlite3 && \
	  export LD_LIBRARY_PATH='$(CURDIR)/$(<D)' PATH="$$PWD/bin:$$PATH" && \
	  echo 'package require sqlite3; sqlite3 db {}; puts [db eval {SELECT sqlite_version()}]' | \
	  $(TCLSH) | grep -Fx $($*_release) && \
	  $(MAKE) test SQLITE3="$$PWD/bin/sqlite3" CORE_SUITES= $($*_suites)

out/sqlite-%/lib/libsqlite3.so: out/sqlite-%/sqlite3.c
	mkdir -p $(@D)
	$(CC) -O1 -w -fPIC -shared -Wl,-soname,libsqlite3.so.0 -o $@.0 $< $($*_extras) -lm \
	  $(addprefix -DSQLITE_ENABLE_,COLUMN_METADATA DESERIALIZE JSON1 MATH_FUNCTIONS \
	    PREUPDATE_HOOK UNLOCK_NOTIFY)
	ln -sf libsqlite3.so.0 $@

# Tools from the npm registry, each in a directory of its own.
semver_tool = semver@7.8.6
cvss_tool = ae-cvss-calculator@1.0.13
sarif_tool = @microsoft/sarif-multitool@5.7.0
runtimes_tool = npm@12.2.3 @oven/bun-linux-x64@1.5.0
managers_tool = pnpm@10.34.10 yarn@1.22.22 @yarnpkg/cli-dist@4.18.1
browser_tool = playwright-core@1.66.1
duckdb_tool = @duckdb/node-api@1.5.6-r.1
linters_tool = eslint@9 @eslint/js@9 globals@17 typescript@5 @types/node@20

out/npm-%/node_modules:
	mkdir -p $(@D)
	cd $(@D) && npm install --silent --no-audit --no-fund --no-save --ignore-scripts --prefix . $($*_tool)

out/node/node_modules:
	mkdir -p out/node
	echo '{"allowScripts": {"better-sqlite3": true}}' >out/node/package.json
	cd out/node && CFLAGS=-O0 CXXFLAGS=-O0 npm_config_build_from_source=true \
	  npm_config_nodedir="$$(node -p 'path.resolve(process.execPath, "../..")')" \
	  npm install --silent --no-audit --no-fund --no-save --prefix . better-sqlite3@12.11.1

# Programs from conda-forge, which Debian lacks or has too old.
node_program = nodejs=22.22.3
scanner_program = osv-scanner=2.2.2
gradle_program = gradle=9.3.1
packaging_program = packaging=26.3 python=3.13
plugins_program = datasette=0.65.2 sqlite-utils=3.39 python=3.13
maven_program = maven=3.9.16
helm_program = kubernetes-helm=4.2.0
poetry_program = poetry-core=2.5.0
conda_program = conda=26.7.3
dart_program = dart-sdk=3.12.1
julia_program = julia=1.12.5
dotnet_program = dotnet-sdk=10.0.401

# If the install fails, remove its directory. Otherwise the next make would take it as finished.
out/conda-%:
	@command -v micromamba >/dev/null || { echo 'Install micromamba, which fetches $($*_program) for this test.' >&2; exit 1; }
	micromamba create --quiet --yes --override-channels --channel conda-forge --prefix '$(CURDIR)/$@' $($*_program) || \
	  { rm -rf $@; exit 1; }

# Linters.

LINTERS = $(CURDIR)/out/npm-linters/node_modules
TSC = $(LINTERS)/.bin/tsc --noEmit --strict --allowJs --checkJs --target es2022 --module commonjs
ALL_C = $(ALL_SOURCES) $(wildcard $(tests)/*/*.c $(srcdir)/bindings/*/*.c)
SCRIPTS = $(wildcard $(addprefix $(srcdir)/,run .ci/run sql/import tools/amalgamate \
  tools/embed tools/layers tools/need tests/platform/real-data \
  tests/platform/real-sboms tests/platform/tag-history tests/platform/file-names))

lint:
	+@$(MAKE_SUITES) lint-cppcheck lint-others $(addprefix tidy,$(abspath $(ALL_C)))

tidy/%:
	clang-tidy --quiet /$* -- -std=c11 $(CPPFLAGS)

CPPCHECK = cppcheck --quiet --std=c11 --error-exitcode=1 --inline-suppr \
  --enable=warning,style,performance,portability

# cppcheck reads a file again for each switch in its headers. These ones only choose linkage and
# attributes there, so they are tried just on the files that have an #if of their own.
LINKAGE_SWITCHES = VERSIONS_AMALGAMATION VERSIONS_OMIT_CATALOGUE SQLITE_CORE \
  _WIN32 __GNUC__ __clang__

lint-cppcheck:
	$(CPPCHECK) $(LINKAGE_SWITCHES:%=-U%) $(ALL_C)
	$(CPPCHECK) $$(grep -l '^#if' $(ALL_C))

lint-others: $(LIBRARY) out/npm-linters/node_modules
	clang-format --dry-run --Werror $(ALL_C) $(HEADERS) $(TEST_HEADERS) $(tests)/bench/rivals.cc
	shellcheck $(SCRIPTS)
	$(srcdir)/tools/layers $(srcdir)/ext $(call objects_in,out,$(ALL_SOURCES))
	cd $(srcdir) && flake8 . bindings/python/sqlite-versions
	mypy --strict --cache-dir out/mypy $(srcdir)/bindings/python/sqlite_versions $(srcdir)/cli/sqlite_versions_cli
	mypy --strict --cache-dir out/mypy --ignore-missing-imports --allow-subclassing-any $(srcdir)/setup.py
	cd $(srcdir) && NODE_PATH=$(LINTERS) $(LINTERS)/.bin/eslint .
	$(TSC) --types node --typeRoots $(LINTERS)/@types $(srcdir)/bindings/node/*.js $(srcdir)/tools/*.js
	$(TSC) $(srcdir)/bindings/wasm/*.js $(srcdir)/bindings/wasm/*.d.ts

# Fuzzers. What they find is saved in out/.

FUZZ_SECONDS = 600
FUZZ = clang $(STRICT) $(ASSERTS) $(CPPFLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link -DSQLITE_CORE

# All the fuzzers link with one archive, which has the library and the tests' helpers.
FUZZ_OBJECTS = $(call objects_in,out/fuzz,$(ALL_SOURCES)) out/fuzz/queries.o \
  $(call host_objects_in,out/fuzz) out/fuzz/tests/graphs.o

out/fuzz/%.o: $(srcdir)/ext/%.c Makefile
	@mkdir -p $(@D)
	$(FUZZ) $(TO_OBJECT)

out/fuzz/tests/%.o: $(tests)/c/%.c Makefile
	@mkdir -p $(@D)
	$(FUZZ) $(TO_OBJECT)

out/fuzz/queries.o: out/queries.c Makefile
	@mkdir -p $(@D)
	$(FUZZ) -I$(srcdir)/ext $(TO_OBJECT)

# Some objects have the same name, so they are appended to a new archive, not replaced in it.
out/fuzz/all.a: $(FUZZ_OBJECTS)
	rm -f $@ && $(AR) qcs $@ $^

$(FUZZERS:%=out/%): out/fuzz-%: $(tests)/fuzz/%.c out/fuzz/all.a
	$(FUZZ) -fsanitize=fuzzer -MMD -MP -o $@ $< out/fuzz/all.a $(LINK_SQLITE)

-include $(FUZZ_OBJECTS:.o=.d) $(FUZZERS:%=out/%.d)

fuzz: $(FUZZERS)

$(FUZZERS): fuzz-%: out/fuzz-%
	mkdir -p out/corpus-$*
	$(TCLSH) $(tests)/fuzz/seeds.tcl $* out/corpus-$*
	setarch -R $< -seed=1 -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=20 \
	  -verbosity=0 -print_funcs=0 -print_final_stats=1 -dict=$(tests)/fuzz/words.dict \
	  -artifact_prefix=out/ out/corpus-$* $(tests)/fuzz/seeds/$*

# Benchmarks.

# The release to measure beside, as a commit. It needs a git checkout, and may be empty.
BASELINE = $(if $(wildcard $(srcdir)/.git),48b57f7)
BASELINE_BUILD = $(BASELINE:%=out/release-%)

out/release-%:
	rm -rf $@.new && mkdir -p $@.new
	git -C $(srcdir) archive $* | tar -x -C $@.new
	cd $@.new && autoconf && ./configure --quiet && $(MAKE) -s && \
	  $(PYTHON) -m compileall -q .
	mv $@.new $@

bench: $(LIBRARY) out/yardstick.so $(BASELINE_BUILD)
	-@$(MAKE) -sk out/rivals.so out/npm-semver/node_modules 2>/dev/null
	$(TCL) $(tests)/bench/bench.tcl -MAVEN '$(FILE)' -lists '$(LISTS)' \
	  -baseline '$(BASELINE_BUILD:%=%/versions)' $(BENCH_FLAGS)

out/yardstick.so: $(tests)/bench/yardstick.c
	$(COMPILE) -fPIC -shared -o $@ $<

out/rivals.so: $(tests)/bench/rivals.cc
	g++ -O2 $(CPPFLAGS) -fPIC -shared -o $@ $< -lapt-pkg -lrpmio -lalpm

bench-reports: $(LIBRARY) $(BASELINE_BUILD) $(if $(LOCKS),out/conda-scanner)
	VERSIONS='$(CURDIR)/$(LIBRARY)' SQLITE3='$(SQLITE3)' $(PYTHON) -B $(tests)/bench/catalogue.py \
	  --baseline '$(BASELINE_BUILD)' --list '$(FILE)' --osv '$(OSV)' --sboms $(SBOMS) \
	  --fleet '$(FLEET)' --locks '$(LOCKS)' --scanner out/conda-scanner/bin/osv-scanner \
	  --shapes '$(SHAPES)' --only $(ONLY)
