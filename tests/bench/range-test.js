// usage: node range-test.js versions FILE RANGE ROUNDS
//        node range-test.js ranges FILE VERSION ROUNDS
// The least seconds in which node-semver tests each line of a file against a range or a version
// that it has parsed.
const { readFileSync } = require("node:fs");
const { Range, SemVer, satisfies } = require("semver");

const [kind, file, text, rounds] = process.argv.slice(2);
const lines = readFileSync(file, "utf8").trimEnd().split("\n");
const parsed = kind === "versions" ? new Range(text) : new SemVer(text);
const matches =
  kind === "versions" ? (line) => parsed.test(line) : (line) => satisfies(parsed, line);
let least = Infinity;
for (let round = 0; round <= Number(rounds); round++) {
  const start = performance.now();
  const admitted = lines.filter(matches);
  if (admitted.length > 0) least = Math.min(least, performance.now() - start);
}
console.log(least / 1000);
