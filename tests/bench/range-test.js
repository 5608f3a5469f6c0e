// usage: node range-test.js FILE RANGE ROUNDS
// The least seconds in which node-semver tests each line of a file against a range that it has parsed.
const { readFileSync } = require("node:fs");
const { Range } = require("semver");

const [file, text, rounds] = process.argv.slice(2);
const versions = readFileSync(file, "utf8").trimEnd().split("\n");
const range = new Range(text);
let least = Infinity;
for (let round = 0; round <= Number(rounds); round++) {
  const start = performance.now();
  const admitted = versions.filter((version) => range.test(version));
  if (admitted.length > 0) least = Math.min(least, performance.now() - start);
}
console.log(least / 1000);
