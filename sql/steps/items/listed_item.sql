-- The rows of `component` whose rowids are in a JSON array. Unlike json_each, a step tells SQLite
-- to expect many rows, so SQLite indexes what is joined to it.
--
-- Arguments: items
-- Columns: item INTEGER, name, purl, ecosystem, release, package, version, scheme, problem
SELECT component.rowid AS item, name, purl, ecosystem, release, package, version, scheme, problem
  FROM json_each(:items) CROSS JOIN component ON component.rowid = value;
