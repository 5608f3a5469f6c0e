// Answers for node-semver: see oracle.tcl.
const { readFileSync } = require("node:fs");
const { Range, SemVer } = require("semver");

function answer([kind, a, b]) {
  try {
    if (kind === "order") return new SemVer(a).compare(new SemVer(b));
    if (kind === "print") return new SemVer(a).version;
    if (kind === "bump") return new SemVer(a).inc(b).version;
    return Number(new Range(a, { includePrerelease: kind === "all" }).test(new SemVer(b)));
  } catch {
    return "error";
  }
}

const lines = readFileSync(0, "utf8").trimEnd().split("\n");
console.log(lines.map((line) => answer(line.split("\t"))).join("\n"));
