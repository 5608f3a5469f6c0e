// usage: node tools/npm-packages.js RELEASE OUT
//
// Pack each library of `make release` as a package for its platform, and the main package with all of
// those as optional dependencies.
"use strict";
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { join, resolve } = require("node:path");

const [release, out] = process.argv.slice(2).map((path) => resolve(path));
const root = join(__dirname, "..");
const main = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));

/** @param {{name: string} & Record<string, unknown>} manifest @param {Record<string, string>} sources by their place in it */
function pack(manifest, sources) {
  const folder = join(out, manifest.name);
  for (const [name, source] of Object.entries({ ...sources, LICENSE: join(root, "LICENSE") })) {
    fs.cpSync(source, join(folder, name), { recursive: true });
  }
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", out], { cwd: folder, stdio: "inherit" });
  fs.rmSync(folder, { recursive: true });
}

main.optionalDependencies = {};
for (const platform of fs.readdirSync(release).filter((name) => name !== "SHA256SUMS")) {
  const [os, cpu, libc = "glibc"] = platform.split("-");
  const name = `${main.name}-${platform}`;
  const description = `The library of ${main.name} for ${platform}`;
  const limits = { os: [os], cpu: [cpu], ...(os === "linux" && { libc: [libc] }) };
  pack({ name, version: main.version, description, license: main.license, ...limits }, { ".": join(release, platform) });
  main.optionalDependencies[name] = main.version;
}
const shipped = ["README.md", "bindings/node", "ext", "sql", "tools/embed"];
pack(main, Object.fromEntries(shipped.map((name) => [name, join(root, name)])));
