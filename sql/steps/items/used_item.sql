-- The items of one inventory, or of all, and whether only development uses each.
-- `item` is the rowid in `component`.
--
-- Arguments: [inventory [, omit_dev]]
-- Columns: item INTEGER, inventory, name, purl, ecosystem, release, package, version, scheme,
--   problem, dev INTEGER
WITH
-- One arm for all inventories and one for a single one, so that the second can seek.
chosen AS (
  SELECT rowid AS item, * FROM component WHERE :inventory IS NULL
  UNION ALL
  SELECT rowid AS item, * FROM component WHERE sbom = :inventory)
SELECT item, sbom AS inventory, name, purl, ecosystem, release, package, version, scheme, problem,
       EXISTS (SELECT 1 FROM versions_item marked
                WHERE marked.inventory = chosen.sbom AND marked.name IS chosen.name
                  AND marked.purl IS chosen.purl AND marked.dev) AS dev
  FROM chosen
 WHERE NOT (ifnull(:omit_dev, false) AND dev);
