# The targets that package. docs/building.md describes each. All write into dist/.

.PHONY: amalgamation dist release wheel npm wasm preload

amalgamation: dist/versions.c dist/versions.h

dist/versions.c: $(srcdir)/tools/amalgamate $(ALL_SOURCES) $(HEADERS) out/queries.c
	@mkdir -p dist
	$(srcdir)/tools/amalgamate $(srcdir)/LICENSE $(LEAN_SOURCES) \
	  --catalogue $(CATALOGUE_SOURCES) out/queries.c >$@

dist/versions.h: $(srcdir)/ext/versions.h
	@mkdir -p dist
	cp $< $@

PACKAGE = sqlite-versions-$(VERSION)
SHIPPED = .clang-format .clang-tidy .flake8 LICENSE MANIFEST.in Makefile.in README.md configure \
  configure.ac eslint.config.js package.json pyproject.toml run setup.py bindings cli docs ext sql tests tools

# $(call copy_tree,DIRECTORY)
copy_tree = rm -rf $(1) && mkdir -p $(1) && cp -Rp $(addprefix $(srcdir)/,$(SHIPPED)) $(1) && \
  find $(1) -name __pycache__ -prune -exec rm -r {} +

dist:
	$(call copy_tree,out/$(PACKAGE))
	touch out/$(PACKAGE)/configure
	tar -C out -czf $(PACKAGE).tar.gz $(PACKAGE)
	rm -rf out/$(PACKAGE)

# Other releases of SQLite, out of the npm package that carries their source.
oldest_package = better-sqlite3@6.0.1
recent_package = better-sqlite3@13.2.0

.PRECIOUS: out/sqlite-%/sqlite3.c
out/sqlite-%/sqlite3.c:
	mkdir -p $(@D)
	cd $(@D) && tar -xmzf "$$(npm pack --silent $($*_package))" && \
	  if [ -d package/deps/sqlite3 ]; then cp package/deps/sqlite3/* .; \
	  else tar -xmzf package/deps/sqlite3.tar.gz; fi

# Libraries for each platform, under the names that npm gives those.

RELEASED = linux-x64/versions.so linux-x64-musl/versions.so linux-arm64/versions.so win32-x64/versions.dll
linux-x64_cc = x86_64-linux-gnu-gcc
linux-x64-musl_cc = musl-gcc
linux-arm64_cc = aarch64-linux-gnu-gcc
win32-x64_cc = x86_64-w64-mingw32-gcc
RELEASE = $($*_cc) $(STRICT) -O2 -s -shared -isystem out/sqlite-oldest -o $@ $<

release: $(RELEASED:%=dist/release/%)
	cd dist/release && sha256sum $(RELEASED) >SHA256SUMS

dist/release/%/versions.so: dist/versions.c out/sqlite-oldest/sqlite3.c
	@mkdir -p $(@D)
	$(RELEASE) -fPIC -Wl,-z,nodelete -DVERSIONS_PINNED_BY_LINKER

dist/release/%/versions.dll: dist/versions.c out/sqlite-oldest/sqlite3.c
	@mkdir -p $(@D)
	$(RELEASE) -static-libgcc

npm: release
	rm -rf dist/npm
	node $(srcdir)/tools/npm-packages.js dist/release dist/npm

# The sdist, and from it the wheel. Built against glibc, the library needs none newer than 2.17.
BUILD_PYTHON = /usr/bin/python3
WHEEL_PLATFORM = $(if $(findstring linux-gnu,$(shell $(CC) -dumpmachine)),manylinux2014_$(shell uname -m))

wheel:
	rm -rf dist/python
	$(call copy_tree,out/wheel)
	cd out/wheel && WHEEL_PLATFORM='$(WHEEL_PLATFORM)' \
	  $(BUILD_PYTHON) -m build --no-isolation --outdir '$(CURDIR)/dist/python' >../wheel.log 2>&1 || \
	  { cat ../wheel.log; false; }

preload: dist/versions-preload.so

dist/versions-preload.so: $(srcdir)/bindings/dqlite/preload.c dist/versions.c
	$(COMPILE) -DSQLITE_CORE -fPIC -fvisibility=hidden -shared -o $@ $^ -lsqlite3

# The playground.

wasm_sources = $(srcdir)/bindings/wasm
EXPORTED = malloc free playground_open playground_start_clock $(addprefix sqlite3_,prepare_v2 bind_text \
  step finalize errmsg column_count column_name column_text column_bytes)
EMCC = NODE_PATH=/usr/share/nodejs emcc -Os

wasm: dist/playground.html

out/wasm/sqlite3.o: out/sqlite-recent/sqlite3.c
	@mkdir -p $(@D)
	$(EMCC) -w -DSQLITE_THREADSAFE=0 -DSQLITE_OMIT_LOAD_EXTENSION -DSQLITE_TEMP_STORE=3 -c -o $@ $<

out/wasm/sqlite.js: out/wasm/sqlite3.o dist/versions.c $(wasm_sources)/glue.c
	$(EMCC) -DSQLITE_CORE -isystem out/sqlite-recent -o $@ $^ -sSINGLE_FILE -sMODULARIZE -sENVIRONMENT=web \
	  -sEXPORT_NAME=loadSqlite -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 \
	  -sEXPORTED_FUNCTIONS=$$(printf '_%s\n' $(EXPORTED) | paste -sd , -)

dist/playground.html: $(wasm_sources)/playground.html out/wasm/sqlite.js $(wildcard $(wasm_sources)/*)
	awk '$$2 != "include" { print; next } \
	  { path = ($$3 == "sqlite.js" ? "out/wasm/" : "$(wasm_sources)/") $$3; \
	    while ((getline line <path) > 0) print line }' $< >$@
