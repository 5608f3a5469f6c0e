-- The rows of `component` whose rowids are in a JSON array. Steps take their items this way.
--
-- Arguments: items
-- Columns: item INTEGER, name, purl, ecosystem, release, package, version, scheme, problem
SELECT rowid AS item, name, purl, ecosystem, release, package, version, scheme, problem
  FROM component WHERE rowid IN (SELECT value FROM json_each(:items));
