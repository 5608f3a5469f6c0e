"use strict";
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  { ignores: ["out/", "dist/", "build/"] },
  js.configs.recommended,
  { ignores: ["bindings/wasm/"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["bindings/wasm/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
