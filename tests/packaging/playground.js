// usage: node playground.js PAGE [FOLDER]
// Uses the playground in Chromium, as a file and offline. Leaves screenshots in the folder.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const [path, folder] = process.argv.slice(2);
const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

async function use(page) {
  const texts = (selector) => page.locator(selector).allTextContents();
  const sql = async (text) => {
    await page.fill("#sql", text);
    await page.click("#run");
  };

  assert.deepEqual(await texts("#left .disputed code"), ["2.0.0-rc2", "2.0.0-rc10", "3.0.0.Final"]);
  assert.deepEqual(await texts("#right .disputed code"), ["2.0.0-rc10", "2.0.0-rc2", "3.0.0.Final"]);
  assert.deepEqual(await texts("#right .admitted code"), ["1.2.0", "1.9.0", "1.10.0"]);
  await page.check("#advisory");
  assert.equal((await texts("#right .admitted code")).length, 6);
  await page.uncheck("#advisory");

  await page.fill("#range", "^1.9 || 4");
  assert.deepEqual(await texts("#right .bounds"), ["[1.9.0,2.0.0-0)", "[4.0.0,5.0.0-0)"]);
  assert.deepEqual(await texts("#right .native code"), ["^1.9.0 || ^4.0.0"]);
  assert.deepEqual(await texts("#right .vers code"), ["vers:npm/>=1.9.0|<2.0.0|>=4.0.0|<5.0.0"]);
  assert.match((await texts("#left .error"))[0], /invalid MAVEN range/);
  await page.selectOption("#left-scheme", "CARGO");
  assert.deepEqual(await texts(".disputed"), []);

  await page.fill("#range", "[1,2),[3,4)");
  assert.match((await texts("#left .native"))[0], /CARGO cannot write the gap/);

  const sly = "<img/src=x/onerror=document.title=1>'\"";
  await page.fill("#versions", `${sly}\n1`);
  await page.fill("#range", sly);
  assert.deepEqual(await texts("#left .version code"), ["1", sly]);
  await sql("SELECT 1; SELECT v, NULL AS '<b>' FROM pasted LIMIT 1; -- the end");
  assert.deepEqual(await texts("#result th, #result td"), ["v", "<b>", sly, "NULL"]);
  assert.equal(await page.locator("img, b").count(), 0);

  await sql(`SELECT version_define_scheme('mine', '{"dash": "equal"}')`);
  await page.selectOption("#left-scheme", "MINE");
  await sql("SELECT nothing");
  assert.match((await texts("#result .error"))[0], /syntax error/);
  await sql("WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n");
  assert.match((await texts("#result .error"))[0], /stopped after/);
}

(async () => {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: QUIET });
  try {
    for (const [name, width, height] of [["desktop", 1000, 740], ["phone", 375, 700]]) {
      const page = await browser.newPage({ viewport: { width, height }, offline: true });
      const faults = [];
      page.on("pageerror", (error) => faults.push(error));
      page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
      await page.goto(pathToFileURL(path).href);
      await page.waitForSelector("#result td");
      assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
      if (folder) await page.screenshot({ path: `${folder}/playground-${name}.png`, fullPage: true });
      if (name === "desktop") await use(page);
      assert.deepEqual(faults, []);
    }
    console.log("works");
  } finally {
    await browser.close();
  }
})();
