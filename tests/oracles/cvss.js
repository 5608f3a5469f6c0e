// Prints each base vector of CVSS 3.0 and 3.1, and the score that ae-cvss-calculator gives it.
const { Cvss3P0, Cvss3P1 } = require(process.argv[2]);

const metrics = { AV: "NALP", AC: "LH", PR: "NLH", UI: "NR", S: "UC", C: "HLN", I: "HLN", A: "HLN" };
for (const [prefix, Calculator] of [["CVSS:3.0", Cvss3P0], ["CVSS:3.1", Cvss3P1]]) {
  let vectors = [prefix];
  for (const [name, values] of Object.entries(metrics)) {
    vectors = vectors.flatMap((start) => [...values].map((value) => `${start}/${name}:${value}`));
  }
  for (const vector of vectors) console.log(vector, new Calculator(vector).calculateScores().base.toFixed(1));
}
