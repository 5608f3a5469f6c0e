// Build the library, unless a package has brought one.
// This is the install script. npm 12 skips it, so there the user runs it.
"use strict";
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { BUILT, ROOT, findLibrary } = require("./library.js");

/** @param {string} folder @returns {string[]} */
function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? sourcesIn(path) : path.endsWith(".c") ? [path] : [];
  });
}

if (!findLibrary()) {
  const { CC = "cc", CPPFLAGS = "", CFLAGS = "" } = process.env;
  const [compiler, ...flags] = `${CC} ${CPPFLAGS} ${CFLAGS}`.trim().split(/\s+/);
  const link = process.platform === "linux" ? ["-Wl,-z,nodelete", "-DVERSIONS_PINNED_BY_LINKER"] : [];
  const options = ["-std=c11", "-O2", "-fPIC", "-fvisibility=hidden", "-shared", ...link, ...flags, "-o", BUILT];
  const queries = spawnSync("sh", ["tools/embed", "sql"], { cwd: ROOT });
  const ext = join(ROOT, "ext");
  const sources = [...sourcesIn(ext), "-I", ext, "-x", "c", "-"];
  const built = queries.status === 0 && spawnSync(compiler, [...options, ...sources], {
    input: queries.stdout,
    stdio: ["pipe", "inherit", "inherit"],
  }).status === 0;
  if (!built) {
    console.error("building sqlite-versions needs a C compiler, sh, awk and SQLite's headers"
      + " (Debian: gcc libsqlite3-dev)");
    process.exitCode = 1;
  }
}
