// Runs the SQL on standard input in DuckDB, and prints the rows of its last statement as psql would.
"use strict";
const { readFileSync } = require("node:fs");
const { DuckDBInstance } = require("@duckdb/node-api");

(async () => {
  const db = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
  const result = await (await db.connect()).runAndReadAll(readFileSync(0, "utf8"));
  console.log(result.getRows().map((row) => row.join("|")).join("\n"));
})();
