"use strict";
const { findLibrary, platform } = require("./library.js");

/** @type {typeof import("./index.d.ts").getLoadablePath} */
function getLoadablePath() {
  const path = findLibrary();
  if (path) return path;
  throw new Error(
    `sqlite-versions has no library for ${platform()}: install sqlite-versions-${platform()}, ` +
      "or let its install script build one with `npm rebuild sqlite-versions`",
  );
}

/** @type {typeof import("./index.d.ts").load} */
function load(db) {
  db.loadExtension(getLoadablePath());
}

module.exports = { getLoadablePath, load };
