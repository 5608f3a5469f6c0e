// The page. A user's text reaches SQL only as a parameter, and the page only as a text node.
/* global Database, loadSqlite */
"use strict";

const MOST_VERSIONS = 2000;
const SIDES = ["left", "right"];

/** @typedef {{version: string, key: string, ordered: boolean, rank: number}} Ranked */

/** @param {string} id @returns {HTMLInputElement} */
function field(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/** @param {string} tag @param {string} className @param {(Node | string)[]} children @returns {HTMLElement} */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** @param {unknown} error @returns {HTMLElement} */
function errorNote(error) {
  return element("p", "error", error instanceof Error ? error.message : String(error));
}

/** @param {Database} db @param {string} scheme @param {string[]} versions @returns {Ranked[]} lowest first */
function rankVersions(db, scheme, versions) {
  const sql = `SELECT v, key, ordered, dense_rank() OVER (PARTITION BY ordered ORDER BY key)
    FROM (SELECT j.key AS n, value AS v, version_key(value, ?1) AS key, version_quality(value, ?1) NOTNULL AS ordered
            FROM json_each(?2) j) ORDER BY ordered DESC, key, n`;
  return db
    .run(sql, scheme, JSON.stringify(versions))
    .rows.map(([v, key, ordered, rank]) => ({ version: v ?? "", key: key ?? "", ordered: ordered === "1", rank: Number(rank) }));
}

/**
 * The versions that only one side can order, or that the two place differently against some other.
 * @param {Ranked[][]} sides @returns {Set<string>}
 */
function disputed([left, right]) {
  const others = new Map(right.map((row) => [row.version, row]));
  const pairs = left.map((row) => [row, others.get(row.version) ?? row]);
  const shared = pairs.filter(([a, b]) => a.ordered && b.ordered);
  const differs = (/** @type {Ranked[]} */ [a, b]) =>
    a.ordered !== b.ordered ||
    (a.ordered && shared.some(([c, d]) => Math.sign(a.rank - c.rank) !== Math.sign(b.rank - d.rank)));
  return new Set(pairs.filter(differs).map(([row]) => row.version));
}

/** @param {Ranked} row @param {boolean} isDisputed @param {boolean | undefined} admitted @returns {HTMLElement} */
function versionItem(row, isDisputed, admitted) {
  const note = !row.ordered ? "can't be ordered" : admitted === false ? "not matched" : "";
  return element(
    "li",
    ["version", isDisputed && "disputed", admitted && "admitted", admitted === false && "refused"].filter(Boolean).join(" "),
    element("span", "rank", row.ordered ? String(row.rank) : "–"),
    element("code", "", row.version),
    element("small", "", note),
  );
}

/**
 * The range as it is written for the scheme's tool, and as a vers, or why it can't be.
 * @param {Database} db @param {string} range @param {string} scheme @param {string} options
 * @returns {HTMLElement[]}
 */
function writtenRanges(db, range, scheme, options) {
  return ["native", "vers"].map((notation) => {
    const label = `As ${notation}: `;
    try {
      const sql = "SELECT version_range_format(?, ?, ?, ?)";
      const [[text]] = db.run(sql, range, notation, scheme, options).rows;
      return element("p", `hint ${notation}`, label, element("code", "", text ?? ""));
    } catch (error) {
      return element("p", `hint ${notation}`, label, ...errorNote(error).childNodes);
    }
  });
}

/**
 * The versions in order, with each interval of the range as a frame around those that it holds.
 * @param {Database} db @param {string} scheme @param {Ranked[]} ranked @param {Set<string>} marked
 * @returns {HTMLElement[]}
 */
function drawSide(db, scheme, ranked, marked) {
  const [range, options] = [field("range").value, field("advisory").checked ? "notation=advisory" : ""];
  const notes = [];
  let intervals = /** @type {(string | null)[][]} */ ([]);
  try {
    const sql = `SELECT lower_key, upper_key, iif(lower_inclusive, '[', '(') || ifnull(lower, '') || ',' ||
      ifnull(upper, '') || iif(upper_inclusive, ']', ')') FROM version_range_intervals(?, ?, ?)`;
    if (range.trim()) intervals = db.run(sql, range, scheme, options).rows;
    if (range.trim() && intervals.length === 0) notes.push(element("p", "hint", "The range is empty."));
    if (intervals.length > 0) notes.push(...writtenRanges(db, range, scheme, options));
  } catch (error) {
    notes.push(errorNote(error));
  }
  const rest = ranked.filter((row) => row.ordered);
  const takeUnder = (/** @type {string | null} */ key) => rest.splice(0, rest.filter((row) => row.key < String(key)).length);
  const outside = (/** @type {Ranked} */ row) => versionItem(row, marked.has(row.version), undefined);
  const inside = (/** @type {Ranked} */ row) => {
    const [[admitted]] = db.run("SELECT version_in_range(?, ?, ?, ?)", row.version, range, scheme, options).rows;
    return versionItem(row, marked.has(row.version), admitted === "1");
  };
  const items = intervals.flatMap(([lower, upper, text]) => [
    ...takeUnder(lower).map(outside),
    element("li", "interval", element("code", "bounds", text ?? ""), element("ol", "", ...takeUnder(upper).map(inside))),
  ]);
  return [...notes, element("ol", "", ...items, ...[...rest, ...ranked.filter((row) => !row.ordered)].map(outside))];
}

/** @returns {string[]} */
function pastedVersions() {
  return [...new Set(field("versions").value.split(/[\s,;]+/).filter(Boolean))];
}

/** @param {Database} db */
function drawOrders(db) {
  const versions = pastedVersions();
  const schemes = SIDES.map((side) => field(`${side}-scheme`).value);
  try {
    const sides = schemes.map((scheme) => rankVersions(db, scheme, versions.slice(0, MOST_VERSIONS)));
    const marked = disputed(sides);
    SIDES.forEach((side, i) => field(side).replaceChildren(...drawSide(db, schemes[i], sides[i], marked)));
    const cut = versions.length > MOST_VERSIONS ? ` Only the first ${MOST_VERSIONS} are shown.` : "";
    field("summary").replaceChildren(`They disagree about ${marked.size} of ${sides[0].length} versions, marked ≠.${cut}`);
  } catch (error) {
    SIDES.forEach((side) => field(side).replaceChildren());
    field("summary").replaceChildren(errorNote(error));
  }
}

/** Offer the connection's schemes, to which SQL may have added. @param {Database} db */
function listSchemes(db) {
  const names = db.run("SELECT name FROM version_schemes").rows.map(([name]) => name ?? "");
  for (const select of SIDES.map((side) => field(`${side}-scheme`))) {
    const chosen = select.value;
    select.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
  }
}

/** @param {Database} db */
function runSql(db) {
  try {
    db.run(
      "CREATE TEMP TABLE IF NOT EXISTS pasted (v TEXT); DELETE FROM pasted; INSERT INTO pasted SELECT value FROM json_each(?)",
      JSON.stringify(pastedVersions()),
    );
    const { columns, rows, more } = db.run(field("sql").value);
    const line = (/** @type {string} */ tag, /** @type {(string | null)[]} */ cells) =>
      element("tr", "", ...cells.map((cell) => element(tag, cell === null ? "null" : "", cell ?? "NULL")));
    field("result").replaceChildren(
      element("table", "", line("th", columns), ...rows.map((row) => line("td", row))),
      element("p", "hint", `${more ? "The first " : ""}${rows.length} ${rows.length === 1 ? "row" : "rows"}`),
    );
  } catch (error) {
    field("result").replaceChildren(errorNote(error));
  }
  listSchemes(db);
  drawOrders(db);
}

loadSqlite().then(
  (sqlite) => {
    const db = new Database(sqlite);
    field("compare").addEventListener("input", () => drawOrders(db));
    field("run").addEventListener("click", () => runSql(db));
    field("sql").addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) runSql(db);
    });
    runSql(db);
  },
  (error) => field("summary").replaceChildren(errorNote(error)),
);
