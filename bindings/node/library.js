// Where the library is. SQLite finds the entry point only in a file called versions.*.
"use strict";
const { existsSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const FILE = { darwin: "versions.dylib", win32: "versions.dll" }[String(process.platform)] ?? "versions.so";
const ROOT = join(__dirname, "..", "..");
const BUILT = join(ROOT, FILE);

/** @returns {boolean} */
function usesMusl() {
  return existsSync("/proc/self/maps") && readFileSync("/proc/self/maps", "latin1").includes("/ld-musl-");
}

/** @returns {string} such as linux-x64-musl */
function platform() {
  return `${process.platform}-${process.arch}${usesMusl() ? "-musl" : ""}`;
}

/** @returns {string | undefined} the one that was built here, or else the platform's package's */
function findLibrary() {
  if (existsSync(BUILT)) return BUILT;
  try {
    return require.resolve(`sqlite-versions-${platform()}/${FILE}`);
  } catch {
    return undefined;
  }
}

module.exports = { BUILT, ROOT, findLibrary, platform };
