"use strict";
const { join } = require("node:path");
const { findLibrary, platform } = require("./library.js");

/** @type {typeof import("./index.d.ts").getLoadablePath} */
function getLoadablePath() {
  const path = findLibrary();
  if (path) return path;
  throw new Error(
    `sqlite-versions has no library for ${platform()}: install sqlite-versions-${platform()}, ` +
      `or build one with: node "${join(__dirname, "build.js")}"`,
  );
}

/** @type {typeof import("./index.d.ts").load} */
function load(db) {
  db.loadExtension(getLoadablePath());
}

module.exports = { getLoadablePath, load };
